import { expect } from 'chai';
import { label, record } from '../../lib/test/core/tracing.js';
import React from '../../entries/fiber';
import { usePage } from './page.js';

describe('the work loop', () => {
  const page = usePage();

  it('begins fibers on the way down, and completes them on the way up', () => {
    const App = () => (
      <ul>
        <li key="a" />
        <li key="b" />
      </ul>
    );
    const steps = page.show(<App />).ofKind('beginWork', 'completeWork');
    expect(steps.map(({ kind, at }) => `${kind === 'beginWork' ? '↓' : '↑'}${label(at)}`).join(' ')).to.equal(
      '↓#root ↓App ↓ul ↓li a ↑li a ↓li b ↑li b ↑ul ↑App ↑#root',
    );
  });

  it('warns only so many times of a mistake that is made at every level of a deep tree', () => {
    const Level = ({ depth }) => (depth > 0 ? [<Level depth={depth - 1} />] : null);
    const { error } = console;
    let warnings = 0;
    console.error = () => warnings++;
    try {
      React.render(<Level depth={1000} />, page.container);
    } finally {
      console.error = error;
    }
    expect(warnings).to.be.within(1, 100);
  });

  it('leaves the page as it was until the mutation phase', () => {
    const { events } = page.update(
      <p id="a">
        a<i />
      </p>,
      <p id="b">
        b<b />
      </p>,
    );
    const mutation = events.findIndex(({ phase }) => phase === 'mutation');
    expect([...new Set(events.slice(0, mutation + 1).map(({ html }) => html))]).to.deep.equal([
      '<p id="a">a<i></i></p>',
    ]);
    expect(events.find(({ kind }) => kind === 'swap').html).to.equal('<p id="b">b<b></b></p>');
  });

  it('takes turns between two copies of each fiber, which are each other’s alternate', () => {
    const copies = [0, 1, 2, 3].map((n) => page.show(<p>{n}</p>).ofKind('completeWork')[0].at);
    const [first, second] = copies.map(({ id }) => id);
    expect(copies.map(({ id, alternate }) => [id, alternate])).to.deep.equal([
      [first, null],
      [second, first],
      [first, second],
      [second, first],
    ]);
  });

  it('marks the path to an update, passes along it, and skips every other subtree', () => {
    let set;
    const Leaf = () => void ([, set] = React.useState(0));
    page.show(
      <main>
        <nav>
          <a />
        </nav>
        <p>
          <Leaf />
        </p>
      </main>,
    );
    const { ofKind } = record(() => set(1));
    const marked = ofKind('schedule')[0].nodes.filter(({ childLanes }) => childLanes.includes('SyncLane'));
    expect(new Set(marked.map(label))).to.have.all.keys('p', 'main', '#root');
    expect(ofKind('beginWork').map(({ at, bailout }) => `${at.name} ${bailout}`)).to.deep.equal([
      '#root pass',
      'main pass',
      'nav skip',
      'p pass',
      'Leaf false',
    ]);
  });

  it('unwinds from a fiber that throws to its boundary, which begins again', () => {
    const Throw = () => {
      throw new Error('boom');
    };
    class Boundary extends React.Component {
      state = {};
      static getDerivedStateFromError = () => ({ failed: true });
      render = () =>
        this.state.failed ? null : (
          <p>
            <Throw />
          </p>
        );
    }
    const { error } = console;
    console.error = () => {};
    try {
      const { ofKind } = page.show(<Boundary />);
      expect(ofKind('unwind').map(({ at }) => at.name)).to.deep.equal(['Throw', 'p', 'Boundary']);
      expect(ofKind('unwind')[1].at.flags).to.include('Incomplete');
      const attempts = ofKind('beginWork').filter(({ at }) => at.name === 'Boundary');
      expect(attempts.map(({ at }) => at.flags.includes('DidCapture'))).to.deep.equal([false, true]);
    } finally {
      console.error = error;
    }
  });
});

describe('reconcileChildFibers', () => {
  const page = usePage();
  const [a, b, c] = [...'abc'].map((key) => <i key={key} id={key} />);

  /** Gives each new child as `label`, `+label` if it is new, or `~label` if it moves. */
  function reconcile(before, after) {
    const { ofKind } = page.update(<p>{before}</p>, <p>{after}</p>);
    const { at, nodes } = ofKind('beginWork').find((event) => event.at.name === 'p');
    const children = at.children.map((id) => nodes.find((node) => node.id === id));
    const mark = ({ flags, alternate }) => (!flags.includes('Placement') ? '' : alternate ? '~' : '+');
    return children
      .map((child) => mark(child) + label(child))
      .concat(at.flags)
      .join(', ');
  }

  const cases = {
    'finds a single element’s key among the old children, and deletes the others': [
      [a, b, c],
      b,
      'i b, ChildDeletion',
    ],
    'creates a single element whose key matches and whose type does not': [
      [a, b],
      <b key="a" />,
      '+b a, ChildDeletion',
    ],
    'walks in step while the keys agree': [[a, b], [a, b], 'i a, i b'],
    'creates the tail': [[a], [a, b, c], 'i a, +i b, +i c'],
    'deletes the tail': [[a, b, c], [a], 'i a, ChildDeletion'],
    'looks the rest up once the keys part, and moves those behind the last placed index': [
      [a, b, c],
      [c, a, b],
      'i c, ~i a, ~i b',
    ],
    'keeps the index of a hole': [
      <>
        {false}
        <i />
      </>,
      <>
        <b />
        <i />
      </>,
      '+b, i',
    ],
    'gives a nested array a Fragment fiber, and a top-level fragment none': [
      <>
        {[a]}
        <br />
      </>,
      <>
        {[a]}
        <br />
      </>,
      'Fragment, br',
    ],
    'resets text content that children replace': ['text', a, '+i a, ContentReset'],
  };
  for (const [title, [before, after, expected]] of Object.entries(cases)) {
    it(title, () => expect(reconcile(before, after)).to.equal(expected));
  }

  it('reuses the first old child for a single text, and no later one', () => {
    const Echo = ({ children }) => children;
    const isReused = (before) => {
      page.show(<Echo>{before}</Echo>);
      const text = [...page.container.childNodes].find((node) => node.nodeName === '#text');
      page.show(<Echo>new</Echo>);
      return page.container.firstChild === text;
    };
    expect([isReused(['old', a]), isReused([a, 'old'])]).to.deep.equal([true, false]);
  });

  it('tracks no effects below a new parent, so a new subtree is placed once', () => {
    const done = page
      .update(
        <p />,
        <p>
          <span>{[a, b]}</span>
        </p>,
      )
      .ofKind('completeWork');
    expect(done.filter(({ at }) => at.flags.includes('Placement')).map(({ at }) => at.name)).to.deep.equal([
      'span',
    ]);
  });
});

describe('updatePayload', () => {
  const page = usePage();
  const html = (text) => ({ dangerouslySetInnerHTML: { __html: text } });
  const listener = () => {};

  function payloadOf(before, after) {
    const { at } = page.update(before, after).ofKind('completeWork').at(-2);
    expect(at.flags.includes('Update')).to.equal(at.updatePayload !== null);
    return at.updatePayload && at.updatePayload.map((json) => JSON.parse(json));
  }

  const cases = {
    'is null when nothing differs': [
      { id: 'a', style: { top: 1 }, onClick: listener },
      { id: 'a', style: { top: 1 }, onClick: listener },
      null,
    ],
    'is null between null and undefined': [{ id: null }, { id: undefined }, null],
    'lists keys and values in turn': [{ id: 'a' }, { id: 'b', title: 'c' }, ['id', 'b', 'title', 'c']],
    'has null for a removed prop, before the changes': [
      { id: 'a', lang: 'en' },
      { title: 'c', lang: undefined },
      ['id', null, 'title', 'c', 'lang', null],
    ],
    'has only the styles that differ, with an empty string for a removed one': [
      { style: { top: 1, left: 1, right: 1 } },
      { style: { top: 1, left: 2 } },
      ['style', { left: 2, right: '' }],
    ],
    'empties each style when the prop goes': [{ style: { top: 1 } }, {}, ['style', { top: '' }]],
    'has lone text as a string': [{ children: 1 }, { children: 2 }, ['children', '2']],
    'has inner HTML that differs': [html('a'), html('b'), ['dangerouslySetInnerHTML', 'b']],
    'leaves out inner HTML that is the same': [html('a'), html('a'), null],
    'is empty when only a listener changes': [{ onClick: listener }, { onClick: () => {} }, []],
    'is empty when only a listener goes': [{ onClick: listener }, {}, []],
  };
  for (const [title, [before, after, payload]] of Object.entries(cases)) {
    it(title, () => expect(payloadOf(<p {...before} />, <p {...after} />)).to.deep.equal(payload));
  }

  for (const Tag of ['input', 'option', 'select', 'textarea']) {
    it(`is empty, never null, for <${Tag}>`, () => expect(payloadOf(<Tag />, <Tag />)).to.deep.equal([]));
  }
});
