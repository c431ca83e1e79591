import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('after an error boundary has caught', (tools) => {
  const { React, it, page, act, render, log, expectLog, expectHtml, Boundary } = tools;
  const fail = () => {
    throw new Error('boom');
  };
  const Throw = ({ when = true }) => (when ? fail() : 'fine');

  if (!tools.stack)
    it('catches an effect of what componentDidCatch has led to, once that has committed', () => {
      function Attempt({ count }) {
        React.useEffect(() => void (count < 2 && fail()));
        return count;
      }
      class Retry extends React.Component {
        state = { count: 0 };
        componentDidCatch() {
          this.setState(({ count }) => ({ count: count + 1 }));
        }
        render = () => <Attempt count={this.state.count} />;
      }
      render(<Retry />);
      expectHtml('2');
    });

  it('catches again later with a componentDidCatch that sets no state', () => {
    class Logger extends React.Component {
      componentDidCatch(error) {
        log(error.message);
      }
      render() {
        return this.props.children;
      }
    }
    const Fail = ({ message }) => expect.fail(message);
    for (const message of ['first', 'second']) {
      render(
        <p>
          <Logger>
            <Fail message={message} />
          </Logger>
        </p>,
      );
      expectHtml('<p></p>');
      expectLog(message);
    }
    tools.takeWarnings();
  });

  it('blames an invalid child on its parent, not on the sibling before it', () => {
    const Sibling = () => <i />;
    const Parent = ({ child }) => (
      <div>
        <Sibling />
        {child}
      </div>
    );
    const onCatch = (_, { componentStack }) => log(componentStack.match(/Sibling|Parent/g).join());
    for (const child of [null, { not: 'a child' }])
      render(
        <tools.Boundary onCatch={onCatch}>
          <Parent child={child} />
        </tools.Boundary>,
      );
    expectLog('Parent');
  });

  it('can be reset, and catch again', () => {
    const ref = React.createRef();
    for (const turn of [1, 2]) {
      render(
        <Boundary ref={ref} onCatch={() => log(turn)}>
          <Throw />
        </Boundary>,
      );
      render(
        <Boundary ref={ref}>
          <Throw when={false} />
        </Boundary>,
      );
      act(() => ref.current.setState({ failed: false }));
      expectHtml('fine');
    }
    expectLog(1, 2);
  });

  it('mounts with its fallback, and then hears of the error, with a component stack', () => {
    class Logging extends Boundary {
      componentDidMount() {
        log(`mount ${page.container.textContent}`);
      }
      componentDidUpdate() {
        log('update');
      }
    }
    function Middle() {
      return (
        <section>
          <Throw />
        </section>
      );
    }
    render(
      <Logging onCatch={(error, info) => log(info.componentStack.match(/(?<=(at|in) )\w+/g).join())}>
        <Middle />
      </Logging>,
    );
    expectLog('mount caught: boom', 'Throw,section,Middle,Logging');
  });
});

behaviour(
  'a boundary with only componentDidCatch',
  ({ React, it, stack, render, expectHtml, takeWarnings }) => {
    class Catcher extends React.Component {
      state = { failed: false };
      componentDidCatch() {
        this.setState({ failed: true });
      }
      render() {
        return this.state.failed ? 'fallback' : this.props.children;
      }
    }
    const fail = () => expect.fail('clean-up');
    const rows = {
      // React 18 takes the second of these for a failure of the fallback, and so does fiber.
      ...(stack && { 'passive effects': () => (React.useEffect(() => fail, []), 'row') }),
      'layout effects': () => (React.useLayoutEffect(() => fail, []), 'row'),
      componentWillUnmount: class extends React.Component {
        componentWillUnmount = fail;
        render = () => 'row';
      },
    };

    for (const [kind, Row] of Object.entries(rows)) {
      it(`shows its fallback when one of two rows is removed, and both throw from ${kind}`, () => {
        for (const keys of [['a', 'b'], ['a']]) {
          render(
            <p>
              <Catcher>
                {keys.map((key) => (
                  <Row key={key} />
                ))}
              </Catcher>
            </p>,
          );
        }
        expectHtml('<p>fallback</p>');
        takeWarnings();
      });
    }
  },
);

behaviour('a boundary that takes the state for its fallback', (tools) => {
  const { React, it, act, render, log, expectLog, expectHtml, Boundary } = tools;
  const Throw = ({ when = true }) => (when ? expect.fail('child') : 'fine');
  let breakChild;
  function Child(props) {
    const [isBroken, setBroken] = React.useState(false);
    breakChild = () => act(() => setBroken(true));
    return <Throw when={isBroken || props.isBroken} />;
  }
  const draw = (Inner, isBroken) =>
    render(
      <Boundary name="outer">
        <Inner name="inner">
          <Child isBroken={isBroken} />
        </Inner>
      </Boundary>,
    );
  const ways = {
    'as it mounts': (Inner) => draw(Inner, true),
    'as it updates': (Inner) => (draw(Inner, false), draw(Inner, true)),
    "from a child's own update": (Inner) => (draw(Inner, false), breakChild()),
  };

  for (const [way, catchIn] of Object.entries(ways)) {
    for (const method of ['shouldComponentUpdate', 'UNSAFE_componentWillUpdate']) {
      if (way === 'as it mounts' && method !== 'shouldComponentUpdate') continue;
      it(`passes up an error from ${method}, when it catches ${way}`, () => {
        class Inner extends Boundary {
          [method](_, { failed }) {
            return !failed || expect.fail('own');
          }
        }
        catchIn(Inner);
        expectHtml('outer: own');
      });
    }

    it(`shows it though shouldComponentUpdate refuses, when it catches ${way}`, () => {
      class Inner extends Boundary {
        shouldComponentUpdate = (_, { failed }) => !failed;
        UNSAFE_componentWillUpdate = (_, { failed }) => failed && log('will update');
      }
      catchIn(Inner);
      expectHtml('inner: child');
      expectLog();
    });
  }
});
