import { expect } from 'chai';
import { beyondReact } from '../behaviour/suite.js';

const ENDLESS = /Maximum update depth exceeded|Too many re-renders/;

beyondReact('an endless update loop', (tools) => {
  const { React, it, page, act, render, createRoot, addContainer, expectHtml, takeWarnings, Boundary } =
    tools;
  let turns;
  beforeEach(() => (turns = 0));

  /** Fails a loop that the engine lets run, which would otherwise hang the tests. */
  function next() {
    if (++turns > 20_000) throw new Error('The loop was not stopped.');
    return turns;
  }

  function classWith(methods) {
    class Looping extends React.Component {
      state = {};
      bump = (callback) => this.setState({ turn: next() }, callback);
      render() {
        return null;
      }
    }
    Object.assign(
      Looping.prototype,
      {
        componentDidMount() {
          this.bump();
        },
      },
      methods,
    );
    return Looping;
  }

  const withState = (use) =>
    function Looping() {
      const set = React.useState(0)[1];
      return use(() => set(next())) ?? null;
    };
  const Call = ({ bump }) => bump();

  const loops = {
    'a function’s render': withState((bump) => bump()),
    'a child’s render': withState((bump) => <Call bump={bump} />),
    'a layout effect': withState((bump) => React.useLayoutEffect(bump)),
    'a layout clean-up': withState((bump) => {
      React.useLayoutEffect(() => bump);
      React.useLayoutEffect(bump, []);
    }),
    'an inline ref': withState((bump) => <i ref={(node) => node && bump()} />),
    'a class’s render': classWith({
      render() {
        return this.bump();
      },
    }),
    componentWillUpdate: classWith({
      UNSAFE_componentWillUpdate() {
        this.bump();
      },
    }),
    componentDidUpdate: classWith({
      componentDidUpdate() {
        this.bump();
      },
    }),
    forceUpdate: classWith({
      componentDidUpdate() {
        this.forceUpdate(next);
      },
    }),
    'a setState callback': classWith({
      componentDidMount() {
        this.bump(this.componentDidMount);
      },
    }),
  };

  for (const [site, Looping] of Object.entries(loops)) {
    it(`in ${site} stops with a clear error, and the root renders again`, () => {
      expect(() => render(<Looping />)).to.throw(ENDLESS);
      render(<p>again</p>);
      expectHtml('<p>again</p>');
      takeWarnings();
    });

    it(`in ${site} stops under render() too`, () => {
      expect(() => act(() => React.render(<Looping />, page.container))).to.throw(ENDLESS);
      React.unmountComponentAtNode(page.container);
      takeWarnings();
    });
  }

  it('from a store whose snapshot is never the same stops with a clear error', () => {
    const subscribe = () => () => {};
    const Reader = () => React.useSyncExternalStore(subscribe, next);
    expect(() => render(<Reader />)).to.throw(ENDLESS);
    tools.expectWarning(/getSnapshot/);
  });

  it('goes to a boundary, and the rest of the page stays', () => {
    const Looping = loops['a layout effect'];
    render(
      <p>
        rest{' '}
        <Boundary>
          <Looping />
        </Boundary>
      </p>,
    );
    expect(page.container.textContent).to.match(/^rest caught: Maximum update depth/);
  });

  it('stops even if the boundary keeps trying again', () => {
    const Looping = loops['a layout effect'];
    class Stubborn extends React.Component {
      state = { attempt: 0 };
      static getDerivedStateFromError = () => ({ attempt: next() });
      render = () => <Looping key={this.state.attempt} />;
    }
    expect(() => render(<Stubborn />)).to.throw(ENDLESS);
  });

  it('stops when a boundary’s fallback fails in its effect every time', () => {
    const Failing = () =>
      React.useLayoutEffect(() => {
        throw new Error('boom');
      });
    class Stubborn extends React.Component {
      state = {};
      static getDerivedStateFromError = () => ({ attempt: next() });
      render = () => <Failing />;
    }
    expect(() => render(<Stubborn />)).to.throw('boom');
  });

  it('stops when an effect renders its own root every time', () => {
    const Again = () => React.useLayoutEffect(() => page.root.render(<Again turn={next()} />));
    expect(() => render(<Again />)).to.throw(ENDLESS);
  });

  it('stops when an effect renders its own root under a new key every time', () => {
    const Again = () => React.useLayoutEffect(() => page.root.render(<Again key={next()} />));
    expect(() => render(<Again />)).to.throw(ENDLESS);
  });

  for (const engine of ['legacy', 'fiber']) {
    it(`stops when it goes back and forth with a ${engine} root`, () => {
      const setters = [];
      function Player({ side }) {
        const [turn, set] = React.useState(0);
        setters[side] = set;
        React.useLayoutEffect(() => void (turn > 0 && setters[1 - side](next())));
      }
      render(<Player side={0} />);
      act(() => createRoot(addContainer(), { engine }).render(<Player side={1} />));
      expect(() => act(() => setters[0](next()))).to.throw(ENDLESS);
    });
  }

  it('is not a chain of 45 layout updates, however often that runs', () => {
    function Climb() {
      const [step, setStep] = React.useState(0);
      React.useLayoutEffect(() => void (step < 45 && setStep(step + 1)));
      return step;
    }
    for (const key of 'abcde')
      render(
        <p>
          <Climb key={key} />
        </p>,
      );
    expectHtml('<p>45</p>');
  });

  it('is not 300 roots that each set state once as they mount, in one batch', () => {
    function Once() {
      const [text, setText] = React.useState('');
      React.useLayoutEffect(() => setText('x'), []);
      return text;
    }
    React.flushSync(() => {
      for (let i = 0; i < 300; i++) createRoot(addContainer()).render(<Once />);
    });
    expect(tools.document.body.textContent).to.equal('x'.repeat(300));
  });

  it('is not 300 updates in a row from outside', () => {
    const root = createRoot();
    for (let i = 1; i <= 300; i++) React.flushSync(() => root.render(i));
    expectHtml('300');
  });
});
