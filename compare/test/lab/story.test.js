import { expect } from 'chai';
import { createNarrator } from '../../story';
import { getRenderer } from '../../../test/property/support/renderers.js';

/** The sentences for the last of the elements that `build` gives, rendered one after another. */
function story(engine, build) {
  const renderer = getRenderer(engine, { development: true });
  const root = renderer.createRoot(renderer.document.createElement('div'), { api: 'render' });
  const narrate = createNarrator();
  let sentences;
  const stop = renderer.React.subscribeToTrace((event) => sentences.push(narrate(event)));
  for (const element of build(renderer.React.createElement, renderer.React)) {
    sentences = [];
    root.render(element);
  }
  stop();
  root.unmount();
  return sentences.join('\n');
}

describe('the story of an update', () => {
  it('tells a skipped fiber from one that is rendered', () => {
    const text = story('fiber', (h, { memo }) => {
      const Still = memo(function Still() {
        return h('i');
      });
      const Busy = () => h('b');
      return [1, 2].map(() => h('p', null, h(Still), h(Busy)));
    });
    expect(text).to.include('beginWork skips <Still>').and.include('beginWork has rendered <Busy>');
  });

  it('tells of deletions once, where the commit makes them', () => {
    const text = story('fiber', (h) =>
      [['a', 'b', 'c'], ['c']].map((keys) =>
        h(
          'ul',
          null,
          keys.map((key) => h('li', { key })),
        ),
      ),
    );
    expect(text).to.include('children first: <li key="a">, <ul>.');
    expect(text).to.include('removes the deleted children of <ul>, from <li key="a"> on');
    expect(text).to.include('The mutation phase has nothing to do for <ul>');
  });

  it('counts a replaced child as placed on the stack engine, and not on fiber', () => {
    const build = (h) => [
      h('p', null, h('i', { key: 'a' }), h('i', { key: 'b' })),
      h('p', null, h('u', { key: 'b' }), h('i', { key: 'a' })),
    ];
    expect(story('legacy', build)).to.include(
      'Key "a" moves to index 1: old index 0 is behind the last placed index, 1',
    );
    expect(story('fiber', build)).to.include('Key "a" stays');
  });

  it('matches no children in an element that has none', () => {
    const text = story('legacy', (h) => [1, 2].map((size) => h('p', null, h('input', { size }))));
    expect(text).to.include('updateChildren has nothing to do: <input> has no children');
    expect(text).to.include('matches the children of <p>').and.not.include('children of <input>');
    expect(story('legacy', (h) => [h('br')])).not.to.include('mounts what is in');
  });

  it('tells children that all arrive, or all go, from children that are matched', () => {
    const empty = (h) => h('p');
    const full = (h) => h('p', null, h('i'), h('b'));
    const filling = (h) => [empty(h), full(h)];
    const emptying = (h) => [full(h), empty(h)];
    expect(story('legacy', filling)).to.include('finds no old children in <p>').and.not.include('matches');
    expect(story('legacy', emptying)).to.include('finds no new children for <p>').and.not.include('matches');
    expect(story('fiber', filling)).to.include('nothing to match in <p>').and.not.include('matched');
    expect(story('fiber', emptying)).to.include('under <p>, and marks what was in it for deletion');
  });

  it('gives the real reason for a skip, although props have changed', () => {
    const text = story('fiber', (h, { Component }) => {
      class Stubborn extends Component {
        shouldComponentUpdate = () => false;
        render = () => h('i');
      }
      return [1, 2].map((n) => h(Stubborn, { n }));
    });
    expect(text).to.include('skips <Stubborn> and everything in it: shouldComponentUpdate returned false.');
  });

  it('tells of a form that is reset, and not of callbacks that it cannot have', () => {
    const form = { id: 1, kind: 'HostComponent', name: 'form', key: null, flags: ['Callback'] };
    const tell = (phase) => createNarrator()({ kind: 'effect', phase, node: 1, nodes: [form] });
    expect(tell('mutation')).to.include('<form>: it is to be reset');
    expect(tell('layout')).to.include('nothing to do for <form>');
  });

  it('makes no fibers for a component that shows nothing', () => {
    const Nothing = () => null;
    const text = story('fiber', (h) => [h(Nothing)]);
    expect(text).to.include('<Nothing>, which shows nothing').and.include('has no fibers below it');
  });

  it('does not match the fallback of a boundary with the children that failed', () => {
    const text = story('fiber', (h, { Component }) => {
      class Boundary extends Component {
        state = {};
        static getDerivedStateFromError = () => ({ failed: true });
        render = () => (this.state.failed ? h('p') : this.props.children);
      }
      const Bad = () => {
        throw new Error('Planned');
      };
      return [h(Boundary, null, h('p')), h(Boundary, null, h(Bad))];
    });
    expect(text).to.include('the fallback of <Boundary>, and reuses none of its children');
  });

  for (const engine of ['legacy', 'fiber']) {
    it(`puts nothing inside a text on ${engine}`, () => {
      const texts = (h) => [h('p', null, 'a', 'b'), h('p', null, 'a', null, 'c')];
      expect(story(engine, texts))
        .to.include('the text "c"')
        .and.not.match(/the text "\w".* in it\b/);
    });

    it(`leaves out a list with no keys and no change on ${engine}`, () => {
      const lists =
        (...tags) =>
        (h) =>
          tags.map((tag) => h('p', null, h('i'), h(tag)));
      expect(story(engine, lists('b', 'b'))).not.to.include('The child');
      expect(story(engine, lists('b', 'u'))).to.include('The child at index 1 has no old match');
    });

    it(`calls the built-in components by their names on ${engine}`, () => {
      const text = story(engine, (h, { StrictMode, Profiler, Suspense, createContext, lazy }) => {
        const waiting = h(Suspense, { fallback: null }, h(lazy(() => new Promise(() => {}))));
        const provider = h(createContext(0).Provider, { value: 1 }, waiting);
        return [h(StrictMode, null, h(Profiler, { id: 'p', onRender() {} }, provider))];
      });
      for (const name of ['StrictMode', 'Profiler', 'Provider']) expect(text).to.include(`<${name}>`);
      expect(text).to.include('<Lazy> suspends, and <Suspense> takes it');
    });
  }
});
