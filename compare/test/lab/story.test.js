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

  for (const engine of ['legacy', 'fiber']) {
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
