import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('reconciliation', ({ React, it, page, act, render, find, log, expectLog, expectHtml }) => {
  const { Fragment } = React;
  const Pass = ({ children }) => children;
  const results = {
    null: [null, ''],
    undefined: [undefined, ''],
    false: [false, ''],
    'an empty string': ['', ''],
    'an empty array': [[], ''],
    zero: [0, '0'],
    text: ['a<b', 'a&lt;b'],
    'an element': [<b>b</b>, '<b>b</b>'],
    'an array': [['x', <i key="i" />, [1, null]], 'x<i></i>1'],
    'an iterable': [new Set(['s', <u key="u" />]), 's<u></u>'],
    'a fragment': [
      <>
        <s />t<></>
      </>,
      '<s></s>t',
    ],
    'a component': [
      <Pass>
        <Pass>{['p', 'q']}</Pass>
      </Pass>,
      'pq',
    ],
  };

  for (const [name, [first, firstHtml]] of Object.entries(results)) {
    it(`goes from ${name} to every other render result, in place`, () => {
      const setters = new Set();
      function Slot() {
        const [value, setValue] = React.useState(first);
        setters.add(setValue);
        return value;
      }
      const show = (value) => act(() => setters.forEach((set) => set(value)));
      render(
        <div>
          <Slot />
          <hr />
          <Pass>
            <Slot />
          </Pass>
          <Slot />
          <p>
            <Slot />
          </p>
        </div>,
      );
      for (const [value, html] of Object.values(results)) {
        for (const [next, h] of [
          [value, html],
          [first, firstHtml],
        ]) {
          show(next);
          expectHtml(`<div>${h}<hr>${h}${h}<p>${h}</p></div>`);
        }
      }
    });

    it(`goes from ${name} to every other child, at the root and in an element`, () => {
      for (const [before, after, wrap] of [
        ['', '', (child) => child],
        ['<p>', '</p>', (child) => <p>{child}</p>],
      ]) {
        for (const [value, html] of Object.values(results)) {
          render(wrap(first));
          expectHtml(before + firstHtml + after);
          render(wrap(value));
          expectHtml(before + html + after);
        }
      }
    });
  }

  function Probe() {
    React.useLayoutEffect(() => log('mount'), []);
    return <input />;
  }
  const probe = <Probe />;
  const keyed = <Probe key="k" />;
  const identities = [
    [
      'kept',
      'a lone child gains a later sibling',
      probe,
      <>
        <Probe />
        <hr />
      </>,
    ],
    ['kept', 'an unkeyed fragment wraps it', probe, <>{probe}</>],
    ['kept', 'an array becomes a fragment', [keyed], <>{keyed}</>],
    ['kept', 'a lone keyed child joins a list', keyed, [<hr key="a" />, keyed]],
    ['kept', 'a list shrinks to its keyed child', [<hr key="a" />, keyed], keyed],
    [
      'kept',
      'a hole before it is filled',
      <>
        {false}
        {probe}
      </>,
      <>
        <hr />
        {probe}
      </>,
    ],
    [
      'kept',
      'an array before it grows',
      <>
        {[]}
        {probe}
      </>,
      <>
        {['a', 'b']}
        {probe}
      </>,
    ],
    [
      'kept',
      'a nested array becomes a fragment',
      <>
        <hr />
        {[keyed]}
      </>,
      <>
        <hr />
        <>{keyed}</>
      </>,
    ],
    [
      'lost',
      'two fragments wrap it',
      probe,
      <>
        <>{probe}</>
      </>,
    ],
    ['lost', 'a keyed fragment wraps it', probe, <Fragment key="f">{probe}</Fragment>],
    [
      'lost',
      'its fragment changes key',
      <Fragment key="a">{probe}</Fragment>,
      <Fragment key="b">{probe}</Fragment>,
    ],
    ['lost', 'its key changes', keyed, <Probe key="other" />],
    ['lost', 'it gains the key "0"', probe, [<Probe key="0" />]],
    [
      'lost',
      'its position changes',
      <>
        {probe}
        {null}
      </>,
      <>
        {null}
        {probe}
      </>,
    ],
    [
      'lost',
      'it moves to another array',
      <>
        {[keyed]}
        {[]}
      </>,
      <>
        {[]}
        {[keyed]}
      </>,
    ],
    ['lost', 'its parent changes type', <b>{probe}</b>, <i>{probe}</i>],
  ];
  for (const [outcome, when, before, after] of identities) {
    for (const Parent of [Pass, 'div']) {
      it(`state is ${outcome} under ${Parent.name ?? Parent} when ${when}`, () => {
        render(<Parent>{before}</Parent>);
        expectLog('mount');
        const input = find('input');
        render(<Parent>{after}</Parent>);
        expectLog(...(outcome === 'kept' ? [] : ['mount']));
        expect(find('input') === input).to.equal(outcome === 'kept');
      });
    }
  }

  it('shows what was added to an array that a component returns again', () => {
    const items = ['a'];
    const List = () => items;
    render(<List />);
    items.push('b');
    render(<List />);
    expectHtml('ab');
  });

  it('moves every node of a keyed fragment, and keeps them all', () => {
    const Pair = ({ name }) =>
      name === 'e' ? null : (
        <>
          <dt>{name}</dt>
          {name}
        </>
      );
    const list = (names) => (
      <dl>
        {[...names].map((name) => (
          <Pair key={name} name={name} />
        ))}
        <dd />
      </dl>
    );
    render(list('abec'));
    const before = [...page.container.querySelectorAll('dt')];
    for (const names of ['ceba', 'eacb', 'bxeyac', 'abce']) {
      render(list(names));
      expectHtml(`<dl>${names.replace('e', '').replace(/./g, '<dt>$&</dt>$&')}<dd></dd></dl>`);
    }
    expect([...page.container.querySelectorAll('dt')]).to.have.ordered.members(before);
  });

  it('changes among text, children, inner HTML and nothing', () => {
    const kinds = [
      [{ children: 'text' }, 'text'],
      [{ children: <b /> }, '<b></b>'],
      [{ children: ['a', 'b'] }, 'ab'],
      [{ dangerouslySetInnerHTML: { __html: '<i>h</i>' } }, '<i>h</i>'],
      [{}, ''],
    ];
    for (const from of kinds) {
      for (const [props, html] of kinds.flatMap((to) => [from, to])) {
        render(<p {...props} />);
        expectHtml(`<p>${html}</p>`);
      }
    }
  });

  it('leaves alone what a library has put inside an empty element', () => {
    render(<div id="a" />);
    find('#a').append('chart');
    render(<div id="b">{null}</div>);
    expectHtml('<div id="b">chart</div>');
  });

  it('does not rewrite inner HTML that has not changed', () => {
    render(<div dangerouslySetInnerHTML={{ __html: '<b></b>' }} />);
    const bold = find('b');
    render(<div dangerouslySetInnerHTML={{ __html: '<b></b>' }} />);
    expect(find('b')).to.equal(bold);
  });

  it('skips a child whose element is the same object', () => {
    const Child = () => log('child');
    const child = <Child />;
    render(<div id="a">{child}</div>);
    render(<div id="b">{child}</div>);
    expectLog('child');
  });

  it('renders one element object in several places', () => {
    render(
      <p>
        {probe}
        {probe}
      </p>,
    );
    expectLog('mount', 'mount');
    render(<p>{probe}</p>);
    expectHtml('<p><input></p>');
  });
});
