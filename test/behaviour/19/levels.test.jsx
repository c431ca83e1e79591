import { expect } from 'chai';
import { loadTwinfold } from '../../support/twinfold.js';
import { beyondReact } from '../suite.js';

let loaded;

beyondReact(
  'the two levels',
  ({ React, stack, it, act, render, click, addContainer, expectHtml, expectWarning }) => {
    const level19 = () => (loaded ??= loadTwinfold(19));

    it('share a page, a batch and each other’s hooks', () => {
      const { createElement, createRoot, useState } = level19();
      const setters = new Set();
      const useCount = (hook) => {
        const [count, setCount] = hook(0);
        setters.add(setCount);
        return count;
      };
      const New = () => createElement('i', null, useCount(React.useState));
      const Old = () => <b onClick={() => setters.forEach((set) => set(1))}>{useCount(useState)}</b>;
      const container = addContainer();
      const root = createRoot(container, { engine: stack ? 'legacy' : 'fiber' });
      act(() => root.render(createElement(New)));
      render(<Old />);
      click('b');
      expectHtml('<b>1</b>');
      expectHtml('<i>1</i>', container);
      act(() => root.unmount());
    });

    const Theme = React.createContext();
    const needing19 = {
      'a React 19 element': () => level19().createElement('a'),
      'a promise': () => Promise.resolve('late'),
      'a context as a provider': () => <Theme value="dark">text</Theme>,
      Activity: () => React.createElement(Symbol.for('react.activity')),
    };
    for (const [name, make] of Object.entries(needing19)) {
      it(`name the entry point that ${name} needs`, () => {
        expect(() => render(<p>{make()}</p>)).to.throw(/needs React 19.*twinfold\/19/);
      });
    }

    it('name the entry point that a function as an action needs', () => {
      render(<form action={() => {}} />);
      expectWarning(/`action`.*twinfold\/19/);
    });

    const Input = React.memo(() => <input />);
    const ignoredAt18 = {
      'a ref on a memo': () => render(<Input ref={React.createRef()} />),
      'a clean-up of a ref': () => render(<p ref={() => () => {}} />),
      'a bigint': () => render(<p>{1n}</p>),
      'a boolean inert': () => render(<p inert />),
      onUncaughtError: () => React.createRoot(addContainer(), { onUncaughtError() {} }),
    };
    for (const [name, use] of Object.entries(ignoredAt18)) {
      it(`warn of the entry point that ${name} needs`, () => {
        use();
        expectWarning(/needs React 19.*twinfold\/19/);
      });
    }

    it('say that an element is too old for level 19', () => {
      expect(() => level19().server.renderToString(<a />)).to.throw(/made by React 18/);
    });
  },
);
