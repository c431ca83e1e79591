import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('context', ({ React, it, act, render, addContainer, log, takeLog, expectLog, expectHtml }) => {
  const Theme = React.createContext('default');
  const Read = () => React.useContext(Theme);
  class Wall extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    componentDidUpdate() {
      log('wall updated');
    }
    render() {
      return this.props.children;
    }
  }

  it('lets a parent that was updated in the same batch remove a reader before it sees the new value', () => {
    let select;
    const Name = ({ id }) => React.useContext(Theme)[id].name;
    function Selection() {
      const [id, setId] = React.useState('a');
      select = setId;
      return id && <Name id={id} />;
    }
    let provide;
    function Store({ children }) {
      const [items, setItems] = React.useState({ a: { name: 'A' } });
      provide = setItems;
      return <Theme.Provider value={items}>{children}</Theme.Provider>;
    }
    render(
      <Store>
        <Selection />
      </Store>,
    );
    act(() => {
      provide({ b: { name: 'B' } });
      select('b');
    });
    expectHtml('B');
    act(() => {
      provide({});
      select(null);
    });
    expectHtml('');
  });

  it('selects an option that a reader adds in the same update', () => {
    const Options = React.memo(() =>
      React.useContext(Theme).map((name) => <option key={name}>{name}</option>),
    );
    const options = <Options />;
    const ref = React.createRef();
    for (const names of [['a'], ['a', 'b']]) {
      render(
        <Theme.Provider value={names}>
          <select ref={ref} value={names.at(-1)} onChange={() => {}}>
            {options}
          </select>
        </Theme.Provider>,
      );
    }
    expect(ref.current.value).to.equal('b');
  });

  it('gives the nearest value, the default outside, and undefined when that is provided', () => {
    render(
      <>
        <Theme.Provider value="a">
          <Read />
          <Theme.Provider value="b">
            <Read />
          </Theme.Provider>
          <Read />
        </Theme.Provider>
        <Read />
        <Theme.Provider value={undefined}>
          <Theme.Consumer>{String}</Theme.Consumer>
        </Theme.Provider>
      </>,
    );
    expectHtml('abadefaultundefined');
  });

  it('reaches every kind of reader through shouldComponentUpdate and memo', () => {
    class Typed extends React.PureComponent {
      static contextType = Theme;
      render() {
        return this.context;
      }
    }
    const Memo = React.memo(Read, () => true);
    const Forward = React.forwardRef(Read);
    const tree = (value) => (
      <Theme.Provider value={value}>
        <Wall>
          <p>
            <Read />
            <Typed />
            <Memo />
            <Forward />
            <Theme.Consumer>{(v) => v}</Theme.Consumer>
          </p>
        </Wall>
      </Theme.Provider>
    );
    for (const value of 'abc') {
      render(tree(value));
      expectHtml(`<p>${value.repeat(5)}</p>`);
    }
    expectLog();
  });

  it('renders a reader once for a change, and not for the same value or a shadowed one', () => {
    const Logger = ({ id }) => log(`${id} ${React.useContext(Theme)}`);
    const still = (
      <Wall>
        <Logger id="walled" />
        <Theme.Provider value="x">
          <Logger id="shadowed" />
        </Theme.Provider>
      </Wall>
    );
    const tree = (value) => (
      <Theme.Provider value={value}>
        <Logger id="direct" />
        {still}
      </Theme.Provider>
    );
    render(tree(NaN));
    takeLog();
    render(tree(NaN));
    expectLog('direct NaN');
    render(tree(1));
    expectLog('direct 1', 'walled 1');
  });

  it('has updated walled readers by the time the provider’s layout effects run', () => {
    function App({ value }) {
      const ref = React.useRef();
      React.useLayoutEffect(() => log(ref.current.textContent));
      return (
        <Theme.Provider value={value}>
          <p ref={ref}>
            <Wall>
              <Read />
            </Wall>
          </p>
        </Theme.Provider>
      );
    }
    render(<App value="a" />);
    render(<App value="b" />);
    expectLog('a', 'b');
  });

  it('gives the current value to a reader that updates or mounts on its own', () => {
    let show;
    function Later() {
      const [shown, setShown] = React.useState(false);
      show = setShown;
      return shown && <Read />;
    }
    for (const value of 'ab')
      render(
        <Theme.Provider value={value}>
          <Wall>
            <Later />
          </Wall>
        </Theme.Provider>,
      );
    act(() => show(true));
    expectHtml('b');
  });

  it('stops rendering a component that no longer reads', () => {
    const Maybe = React.memo(({ reads }) => log(reads ? React.useContext(Theme) : 'idle'));
    for (const [value, reads] of [
      ['a', true],
      ['a', false],
      ['b', false],
      ['b', true],
      ['c', true],
    ]) {
      render(
        <Theme.Provider value={value}>
          <Maybe reads={reads} />
        </Theme.Provider>,
      );
    }
    expectLog('a', 'idle', 'b', 'c');
  });

  it('passes contextType to the constructor and lifecycles, and overrules shouldComponentUpdate', () => {
    class Typed extends Wall {
      static contextType = Theme;
      constructor(props, context) {
        super(props);
        log(`new ${context}`);
      }
      UNSAFE_componentWillReceiveProps(props, context) {
        log(`${this.context} to ${context}`);
      }
      render() {
        return this.context;
      }
    }
    const child = <Typed />;
    for (const value of 'ab') render(<Theme.Provider value={value}>{child}</Theme.Provider>);
    expectLog('new a', 'a to b', 'wall updated');
    expectHtml('b');
  });

  it('does not leak into another root that is rendered from inside', () => {
    const other = addContainer();
    function Host() {
      React.useLayoutEffect(() => void React.render(<Read />, other), []);
      return null;
    }
    render(
      <Theme.Provider value="outer">
        <Host />
      </Theme.Provider>,
    );
    expectHtml('default', other);
  });
});

behaviour(
  'legacy context',
  ({ React, it, act, render, addContainer, log, expectLog, expectHtml, takeWarnings }) => {
    const any = () => null;
    class Provider extends React.Component {
      static childContextTypes = { a: any, b: any };
      state = {};
      getChildContext() {
        return { ...this.props.give, ...this.state };
      }
      render() {
        return this.props.children;
      }
    }
    class Reader extends React.Component {
      static contextTypes = { a: any };
      render() {
        return JSON.stringify(this.context);
      }
    }

    it('merges providers, and shows a component only what it asks for', () => {
      const Both = Object.assign((props, { a, b }) => a + b, { contextTypes: { a: any, b: any } });
      class Blind extends React.Component {
        render() {
          return JSON.stringify(this.context);
        }
      }
      render(
        <Provider give={{ a: 'A', b: 'B' }}>
          <Provider give={{ b: 'C' }}>
            <Both />
          </Provider>
          <Both />
          <Reader />
          <Blind />
        </Provider>,
      );
      expectHtml('ACAB{"a":"A"}{}');
    });

    it('reaches unchanged elements when the provider sets state', () => {
      const provider = React.createRef();
      render(
        <Provider ref={provider} give={{ a: 1 }}>
          <p>
            <Reader />
          </p>
        </Provider>,
      );
      act(() => provider.current.setState({ a: 2 }));
      expectHtml('<p>{"a":2}</p>');
    });

    it('is stopped by shouldComponentUpdate', () => {
      class Wall extends React.Component {
        shouldComponentUpdate() {
          return false;
        }
        render() {
          return <Reader />;
        }
      }
      for (const a of [1, 2])
        render(
          <Provider give={{ a }}>
            <Wall />
          </Provider>,
        );
      expectHtml('{"a":1}');
    });

    it('passes the next context to the lifecycles', () => {
      class Watcher extends Reader {
        constructor(props, context) {
          super(props, context);
          log(`new ${this.context.a}`);
        }
        componentWillReceiveProps(props, context) {
          log(`receive ${this.context.a}${context.a}`);
        }
        shouldComponentUpdate(props, state, context) {
          return !log(`should ${context.a}`);
        }
        componentWillUpdate(props, state, context) {
          log(`will ${context.a}`);
        }
      }
      for (const a of [1, 2])
        render(
          <Provider give={{ a }}>
            <Watcher />
          </Provider>,
        );
      expectLog('new 1', 'receive 12', 'should 2', 'will 2');
    });

    it('is still there when a reader updates on its own', () => {
      const reader = React.createRef();
      render(
        <Provider give={{ a: 1 }}>
          <p>
            <Reader ref={reader} />
          </p>
        </Provider>,
      );
      act(() => reader.current.forceUpdate());
      expectHtml('<p>{"a":1}</p>');
    });

    it('refuses a key that childContextTypes does not declare', () => {
      expect(() => render(<Provider give={{ stray: 1 }} />)).to.throw(/stray/);
      takeWarnings();
    });

    it('crosses unstable_renderSubtreeIntoContainer, on mount and on update', () => {
      const layer = addContainer();
      class Modal extends React.Component {
        componentDidMount() {
          this.componentDidUpdate();
        }
        componentDidUpdate() {
          React.unstable_renderSubtreeIntoContainer(this, <Reader />, layer, function () {
            log(this instanceof Reader);
          });
        }
        componentWillUnmount() {
          React.unmountComponentAtNode(layer);
        }
        render() {
          return null;
        }
      }
      for (const a of [1, 2]) {
        render(
          <Provider give={{ a }}>
            <Modal />
          </Provider>,
        );
        expectHtml(`{"a":${a}}`, layer);
      }
      render(null);
      expectHtml('', layer);
      expectLog(true, true);
    });
  },
);
