import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('error boundaries', (tools) => {
  const { React, it, page, render, click, log, takeLog, expectLog, expectHtml, Boundary } = tools;
  const fail = () => {
    throw new Error('boom');
  };
  const Throw = ({ when = true }) => (when ? fail() : 'fine');
  const onCatch = (error) => log(error.message);

  function classWith(methods, statics) {
    class Faulty extends React.Component {
      state = {};
      componentDidUpdate() {}
      render() {
        return <b />;
      }
    }
    Object.assign(Faulty.prototype, methods);
    return Object.assign(Faulty, statics);
  }
  const withEffect = (hook, effect) => () => React[hook](effect) ?? <b />;
  const failOnNull = (node) => void (node ?? fail());
  const sites = {
    mount: {
      'a function': Throw,
      'a constructor': class extends React.Component {
        field = fail();
        render() {}
      },
      getDerivedStateFromProps: classWith({}, { getDerivedStateFromProps: fail }),
      componentWillMount: classWith({ componentWillMount: fail }),
      render: classWith({ render: fail }),
      componentDidMount: classWith({ componentDidMount: fail }),
      'a state updater': classWith({
        componentDidMount() {
          this.setState(fail);
        },
      }),
      'a setState callback': classWith({
        componentDidMount() {
          this.setState({}, fail);
        },
      }),
      'a hook’s updater': () => {
        const set = React.useState(0)[1];
        React.useEffect(() => set(fail), []);
      },
      'an insertion effect': withEffect('useInsertionEffect', fail),
      'a layout effect': withEffect('useLayoutEffect', fail),
      'a passive effect': withEffect('useEffect', fail),
      'a ref': () => <b ref={(node) => void (node && fail())} />,
    },
    update: {
      componentWillReceiveProps: classWith({ componentWillReceiveProps: fail }),
      shouldComponentUpdate: classWith({ shouldComponentUpdate: fail }),
      componentWillUpdate: classWith({ componentWillUpdate: fail }),
      getSnapshotBeforeUpdate: classWith({ getSnapshotBeforeUpdate: fail }),
      componentDidUpdate: classWith({ componentDidUpdate: fail }),
      'a memo’s comparison': React.memo(() => <b />, fail),
    },
    unmount: {
      componentWillUnmount: classWith({ componentWillUnmount: fail }),
      'a layout clean-up': () => React.useLayoutEffect(() => fail, []),
      'a passive clean-up': () => React.useEffect(() => fail, []),
      'a ref being cleared': () => <b ref={failOnNull} />,
    },
  };
  for (const [stage, components] of Object.entries(sites)) {
    for (const [site, Faulty] of Object.entries(components)) {
      const steps = () =>
        ({ mount: [<Faulty />], update: [<Faulty />, <Faulty />], unmount: [<Faulty />, null] })[stage];

      it(`catches an error from ${site}, once`, () => {
        for (const child of steps())
          render(
            <div>
              a
              <Boundary onCatch={onCatch}>
                <p>{child}</p>
                <hr />
              </Boundary>
              z
            </div>,
          );
        expectHtml('<div>acaught: boomz</div>');
        expectLog('boom');
        // React takes its own update of the boundary for a user's mistake.
        if (tools.real && site === 'an insertion effect') tools.takeWarnings();
      });

      it(`empties the root and throws for an uncaught error from ${site}, and renders again`, () => {
        expect(() =>
          steps().forEach((child) =>
            render(
              <p>
                {child}
                <i />
              </p>,
            ),
          ),
        ).to.throw('boom');
        expect(page.container.innerHTML).to.equal('');
        render(<p>again</p>);
        expectHtml('<p>again</p>');
      });
    }
  }

  function Probe({ id }) {
    React.useEffect(() => (log(`+${id}`), () => log(`-${id}`)), []);
    return <i ref={React.useCallback((node) => log(`${node ? '+' : '-'}ref ${id}`), [])} />;
  }

  it('never runs the effects or refs of siblings that failed to mount', () => {
    const layer = tools.addContainer();
    render(
      <Boundary>
        <Probe id="a" />
        {React.createPortal(<Probe id="p" />, layer)}
        <Throw />
        <Probe id="b" />
      </Boundary>,
    );
    expectLog();
    expect(layer.innerHTML).to.equal('');
  });

  it('cleans up what was mounted, once, when an update fails half-way', () => {
    const tree = (keys) => (
      <Boundary>
        <p>{[...keys].map((key) => (key === '!' ? <Throw key={key} /> : <Probe key={key} id={key} />))}</p>
      </Boundary>
    );
    render(tree('abc'));
    takeLog();
    render(tree('cx!a'));
    expect(takeLog()).to.have.members(['-a', '-b', '-c', '-ref a', '-ref b', '-ref c']);
    expectHtml('caught: boom');
  });

  it('does not call componentDidUpdate on a sibling that it removes', () => {
    const Sibling = classWith({
      componentDidUpdate: () => log('update'),
      componentWillUnmount() {
        log('unmount');
      },
    });
    for (const when of [false, true])
      render(
        <Boundary>
          <Sibling />
          <Throw when={when} />
        </Boundary>,
      );
    expectLog('unmount');
  });

  it('catches an error from a deep component’s own update, and leaves the rest alone', () => {
    function Deep() {
      const [broken, set] = React.useState(false);
      return (
        <button onClick={() => set(true)}>
          <Throw when={broken} />
        </button>
      );
    }
    render(
      <>
        <Probe id="outside" />
        <Boundary onCatch={onCatch}>
          <p>
            <Deep />
          </p>
        </Boundary>
      </>,
    );
    takeLog();
    click('button');
    expectHtml('<i></i>caught: boom');
    expectLog('boom');
  });

  it('remounts even the children that the fallback has in common with the failed tree', () => {
    class Keep extends Boundary {
      render() {
        return (
          <>
            <Probe id="a" />
            {!this.state.failed && this.props.children}
          </>
        );
      }
    }
    render(<Keep />);
    takeLog();
    render(
      <Keep>
        <Throw />
      </Keep>,
    );
    expectLog('-ref a', '+ref a', '-a', '+a');
  });

  it('passes on an error from its own render or fallback', () => {
    class Worse extends Boundary {
      render() {
        return this.state.failed ? <Throw /> : this.props.children;
      }
    }
    class Broken extends Boundary {
      render() {
        fail();
      }
    }
    render(
      <>
        <Boundary name="1">
          <Worse>
            <Throw />
          </Worse>
        </Boundary>
        <Boundary name="2">
          <Broken />
        </Boundary>
      </>,
    );
    expectHtml('1: boom2: boom');
  });

  it('passes on an error from componentDidCatch', () => {
    render(
      <Boundary name="outer">
        <Boundary onCatch={fail}>
          <Throw />
        </Boundary>
      </Boundary>,
    );
    expectHtml('outer: boom');
  });

  it('skips a boundary that is being removed with the failing component', () => {
    const Faulty = sites.unmount.componentWillUnmount;
    render(
      <Boundary name="outer">
        <Boundary name="inner">
          <Faulty />
        </Boundary>
      </Boundary>,
    );
    render(<Boundary name="outer" />);
    expectHtml('outer: boom');
  });

  it('works with componentDidCatch alone', () => {
    const Old = classWith({
      componentDidCatch(error) {
        this.setState({ error });
      },
      render() {
        return this.state.error?.message ?? this.props.children;
      },
    });
    render(
      <Old>
        <Throw />
      </Old>,
    );
    expectHtml('boom');
    tools.takeWarnings();
  });

  it('shows its fallback although shouldComponentUpdate says no', () => {
    class Still extends Boundary {
      shouldComponentUpdate() {
        return false;
      }
    }
    render(
      <Still>
        <sites.mount.componentDidMount />
      </Still>,
    );
    expectHtml('caught: boom');
  });

  it('takes any thrown value', () => {
    for (const value of [null, undefined, 'text', 0]) {
      const Odd = () => {
        React.useLayoutEffect(() => {
          throw value;
        });
      };
      render(
        <Boundary key={String(value)} onCatch={log}>
          <Odd />
        </Boundary>,
      );
      expectLog(value);
    }
  });

  it('restores context and namespace for what follows', () => {
    const Theme = React.createContext('default');
    const Read = () => <a>{React.useContext(Theme)}</a>;
    render(
      <>
        <Boundary>
          <Theme.Provider value="inner">
            <svg>
              <Throw />
            </svg>
          </Theme.Provider>
        </Boundary>
        <Read />
      </>,
    );
    expectHtml('caught: boom<a>default</a>');
    expect(tools.find('a')).to.be.instanceOf(tools.window.HTMLElement);
  });

  it('leaves an error in an event handler to the window', () => {
    render(
      <Boundary>
        <button onClick={fail} />
      </Boundary>,
    );
    click('button');
    expectHtml('<button></button>');
    expect(page.uncaught[0].message).to.equal('boom');
  });
});
