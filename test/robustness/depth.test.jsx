import { expect } from 'chai';
import { subjects } from '../behaviour/subjects.js';
import { behaviour, createResource } from '../behaviour/suite.js';

const only = (name) => subjects.filter((subject) => subject.name === name);

/** Mounts, updates, clicks through, passes context through and unmounts a chain of `depth` components. */
function exercise({ React, page, act, render, click, log, expectLog }, depth, Level) {
  const Theme = React.createContext();
  function Leaf({ label }) {
    const [clicks, setClicks] = React.useState(0);
    React.useEffect(() => () => log('cleaned up'), []);
    return <b onClick={() => setClicks(clicks + 1)}>{`${label} ${React.useContext(Theme)} ${clicks}`}</b>;
  }
  const chain = (label) => (
    <Level n={depth}>
      <Leaf label={label} />
    </Level>
  );
  const show = (theme, child) =>
    render(
      <Theme.Provider value={theme}>
        <main onClick={() => log('bubbled')}>{child}</main>
      </Theme.Provider>,
    );
  const text = () => page.container.textContent;

  show('light', chain('a'));
  expect(text()).to.equal('a light 0');
  const updated = chain('b');
  show('light', updated);
  expect(text()).to.equal('b light 0');
  click('b');
  show('dark', updated);
  expect(text()).to.equal('b dark 1');
  act(() => page.root.unmount());
  expectLog('bubbled', 'cleaned up');
  expect(page.container.innerHTML).to.equal('');
}

function createLevels(React, around = (child) => child) {
  const Plain = ({ n, children }) => around(n > 1 ? <Plain n={n - 1}>{children}</Plain> : children);
  class Class extends React.Component {
    componentWillUnmount() {}
    render() {
      const { n, children } = this.props;
      return around(n > 1 ? <Class n={n - 1}>{children}</Class> : children);
    }
  }
  return { function: Plain, class: Class };
}

behaviour(
  'depth',
  (tools) => {
    const { React, it, render, settle, expectHtml, expectVisible, Boundary } = tools;
    const DEPTH = 100_000;
    const levels = createLevels(React);
    const Chain = ({ children }) => <levels.function n={DEPTH}>{children}</levels.function>;

    for (const [kind, Level] of Object.entries(levels)) {
      it(`takes a chain of 100,000 ${kind} components`, () => exercise(tools, DEPTH, Level));
    }

    it('unwinds an error through 100,000 levels', () => {
      const Throw = () => {
        throw new Error('boom');
      };
      render(
        <Boundary>
          <Chain>
            <Throw />
          </Chain>
        </Boundary>,
      );
      expectHtml('caught: boom');
    });

    it('hides and reveals 100,000 levels', async () => {
      const data = createResource();
      const deep = <Chain>deep</Chain>;
      for (const child of [null, <data.read />])
        render(
          <React.Suspense fallback="wait">
            {deep}
            {child}
          </React.Suspense>,
        );
      expectVisible('wait');
      await settle(() => data.resolve(' data'));
      expectVisible('deep data');
    });

    it('moves, and inserts before, a row whose node is 100,000 levels down', () => {
      const deep = <Chain key="deep">deep</Chain>;
      const [a, b] = ['a', 'b'].map((key) => <i key={key} />);
      for (const rows of [[deep], [a, deep], [a, deep, b], [b, a, deep]]) render(<p>{rows}</p>);
      expectHtml('<p><i></i><i></i>deep</p>');
    });
  },
  only('fiber'),
);

behaviour(
  'depth',
  (tools) => {
    const { React, it, page, render, expectHtml, Boundary, server } = tools;
    const TOO_DEEP = /too deep for the legacy engine.*engine: 'fiber'/;
    const { function: Chain } = createLevels(React);

    for (const [kind, Level] of Object.entries(createLevels(React, (child) => <div>{child}</div>))) {
      it(`takes 1,000 ${kind} components, each with an element, with a fifth to spare`, () =>
        exercise(tools, 1200, Level));
    }

    it('suggests fiber when a mount is too deep, and renders into the container again', () => {
      expect(() => render(<Chain n={100_000} />)).to.throw(TOO_DEEP);
      expect(page.container.innerHTML).to.equal('');
      render(<p>again</p>);
      expectHtml('<p>again</p>');
    });

    it('does the same for an update, and cleans up what was mounted', () => {
      const Probe = () => React.useEffect(() => () => tools.log('cleaned up'), []);
      const tree = (n) => (
        <p>
          <Probe />
          <Chain n={n}>leaf</Chain>
        </p>
      );
      render(tree(1));
      expect(() => render(tree(100_000))).to.throw(TOO_DEEP);
      tools.expectLog('cleaned up');
      render(tree(2));
      expectHtml('<p>leaf</p>');
    });

    it('does the same for a tree that has grown a little at a time', () => {
      let grow;
      function Shoot() {
        const [hasGrown, setGrown] = React.useState(false);
        if (!hasGrown) grow = () => setGrown(true);
        return hasGrown ? (
          <Chain n={500}>
            <Shoot />
          </Chain>
        ) : (
          <i />
        );
      }
      render(<Shoot />);
      expect(() => {
        for (let step = 0; step < 100; step++) grow();
        render(null);
      }).to.throw(TOO_DEEP);
      render(<p>again</p>);
      expectHtml('<p>again</p>');
    });

    it('gives the error to a boundary', () => {
      render(
        <Boundary>
          <Chain n={100_000} />
        </Boundary>,
      );
      expect(page.container.textContent).to.match(TOO_DEEP);
    });

    it('says so on the server too', () => {
      expect(() => server.renderToString(<Chain n={100_000} />)).to.throw(/too deep/);
    });

    it('does not blame the tree for a component’s own endless recursion', () => {
      const Endless = () => Endless() + 1;
      expect(() => render(<Endless />)).to.throw(RangeError);
    });
  },
  only('legacy'),
);
