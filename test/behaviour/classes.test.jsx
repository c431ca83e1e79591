import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('class components', (tools) => {
  const { React, it, stack, page, act, render, click, log, takeLog, expectLog, expectHtml, takeWarnings } =
    tools;

  /** A class with the given methods, whose latest instance is `Class.instance`. */
  function define(methods, Base = React.Component) {
    class Example extends Base {
      state = { n: 0 };
      constructor(props) {
        super(props);
        Example.instance = this;
      }
      render() {
        return <p>{this.state.n}</p>;
      }
    }
    Object.assign(Example.prototype, methods);
    return Example;
  }
  function logged(prefix) {
    const names = ['WillMount', 'WillReceiveProps', 'WillUpdate', 'DidMount', 'DidUpdate', 'WillUnmount'];
    const methods = names.map((name, index) => [
      `${index < 3 ? prefix : ''}component${name}`,
      function () {
        log(`${this.props.id} ${name}`);
      },
    ]);
    return define({
      ...Object.fromEntries(methods),
      render() {
        log(`${this.props.id} render`);
        return <div>{this.props.children}</div>;
      },
    });
  }

  for (const prefix of ['', 'UNSAFE_']) {
    it(`calls ${prefix}componentWill… going down and componentDid… coming up`, () => {
      const Node = logged(prefix);
      const tree = () => (
        <Node id="a">
          <Node id="b" />
        </Node>
      );
      render(tree());
      expectLog('a WillMount', 'a render', 'b WillMount', 'b render', 'b DidMount', 'a DidMount');
      render(tree());
      const down = (id) => [`${id} WillReceiveProps`, `${id} WillUpdate`, `${id} render`];
      expectLog(...down('a'), ...down('b'), 'b DidUpdate', 'a DidUpdate');
      render(null);
      expectLog('a WillUnmount', 'b WillUnmount');
    });
  }

  it('unmounts a replaced component before its successor mounts', () => {
    const Node = logged('');
    render(<Node key="a" id="a" />);
    takeLog();
    render(<Node key="b" id="b" />);
    if (stack) expectLog('a WillUnmount', 'b WillMount', 'b render', 'b DidMount');
    else expectLog('b WillMount', 'b render', 'a WillUnmount', 'b DidMount');
  });

  it('has its DOM on the page in componentDidMount and componentWillUnmount', () => {
    function check() {
      log(React.findDOMNode(this).isConnected);
    }
    const Example = define({ componentDidMount: check, componentWillUnmount: check });
    render(
      <div>
        <Example />
      </div>,
    );
    render(null);
    expectLog(true, true);
  });

  it('shows each lifecycle the old and the new props and state', () => {
    const see = (name) =>
      function (props, state) {
        log(`${name} this ${this.props.v},${this.state.n} given ${props.v},${state.n}`);
        return true;
      };
    const Example = define({
      componentWillReceiveProps(props) {
        this.setState({ n: props.v * 10 });
      },
      shouldComponentUpdate: see('should'),
      componentWillUpdate: see('will'),
      componentDidUpdate: see('did'),
    });
    render(<Example v={1} />);
    render(<Example v={2} />);
    expectLog('should this 1,0 given 2,20', 'will this 1,0 given 2,20', 'did this 2,20 given 1,0');
  });

  it('folds setState in componentWillMount into the first render', () => {
    const Example = define({
      componentWillMount() {
        this.setState({ n: 1 }, () => log(`callback ${page.container.textContent}`));
        this.setState(({ n }) => ({ n: n + 1 }));
        log(this.state.n);
      },
      componentDidMount: () => log('mount'),
      componentDidUpdate: () => log('update'),
    });
    render(<Example />);
    expectLog(0, 'mount', 'callback 2');
  });

  it('takes state that componentWillMount or componentWillReceiveProps assigns', () => {
    const Example = define({
      componentWillMount() {
        this.state = { n: 1 };
      },
      componentWillReceiveProps() {
        this.state = { n: 2 };
      },
    });
    render(<Example />);
    expectHtml('<p>1</p>');
    render(<Example />);
    expectHtml('<p>2</p>');
    takeWarnings();
  });

  it('batches setState in a handler, in order, and then calls the callbacks', () => {
    const Example = define({
      componentDidUpdate: () => log('update'),
      render() {
        const onClick = () => {
          this.setState({ n: 5, other: 'kept' }, function () {
            log(`first ${this.state.n}`);
          });
          this.setState(
            (state, props) => ({ n: state.n * props.by }),
            () => log('second'),
          );
          log(`handler ${this.state.n}`);
        };
        return (
          <p onClick={onClick}>
            {this.state.n}
            {this.state.other}
          </p>
        );
      },
    });
    render(<Example by={3} />);
    click('p');
    expectLog('handler 0', 'update', 'first 15', 'second');
    expectHtml('<p>15kept</p>');
  });

  it('renders a child once when it and its parent set state together', () => {
    const Child = define({
      render() {
        return log(`${this.props.n} ${this.state.n}`);
      },
    });
    const Parent = define({
      render() {
        return <Child n={this.state.n} />;
      },
    });
    render(<Parent />);
    act(() =>
      React.unstable_batchedUpdates(() => {
        Child.instance.setState((state, props) => ({ n: props.n + 1 }));
        Parent.instance.setState({ n: 1 });
      }),
    );
    expectLog('0 0', '1 2');
  });

  it('drops the update of a child that the same batch removes', () => {
    const Child = define({ componentDidUpdate: () => log('update') });
    const Parent = define({
      render() {
        return this.state.n ? 'gone' : <Child />;
      },
    });
    render(<Parent />);
    act(() =>
      React.unstable_batchedUpdates(() => {
        Child.instance.setState({ n: 1 });
        Parent.instance.setState({ n: 1 });
      }),
    );
    act(() => Child.instance.setState({ n: 2 }, () => log('callback')));
    expectLog();
    expectHtml('gone');
  });

  it('calls the callback of a setState that changes nothing', () => {
    const Example = define({});
    render(<Example />);
    act(() =>
      Example.instance.setState(
        () => null,
        () => log('null'),
      ),
    );
    act(() => Example.instance.setState(null, () => log('nothing')));
    expectLog('null', 'nothing');
    expect(Example.instance.state).to.deep.equal({ n: 0 });
  });

  it('stores props and state that shouldComponentUpdate declines, and shows them on forceUpdate', () => {
    const Example = define({ shouldComponentUpdate: () => false });
    render(<Example v={1} />);
    render(<Example v={2} />);
    act(() => Example.instance.setState({ n: 1 }, () => log('callback')));
    expectHtml('<p>0</p>');
    expect(Example.instance.props.v).to.equal(2);
    act(() => Example.instance.forceUpdate(() => log('forced')));
    expectHtml('<p>1</p>');
    expectLog('callback', 'forced');
  });

  it('compares a PureComponent’s props and state shallowly, with Object.is', () => {
    const Example = define(
      {
        componentDidUpdate() {
          log(Object.keys(this.props).join());
        },
      },
      React.PureComponent,
    );
    for (const props of [{ a: NaN }, { a: NaN }, { a: NaN, b: undefined }, { a: NaN, c: undefined }]) {
      render(<Example {...props} />);
    }
    act(() => Example.instance.setState({ n: 0 }));
    expectLog('a,b', 'a,c');
  });

  it('derives state before every render, after the queued updates', () => {
    const Example = define({
      componentWillMount: () => log('never'),
      componentWillReceiveProps: () => log('never'),
    });
    Example.getDerivedStateFromProps = function (props, state) {
      expect(this).to.equal(undefined);
      return props.add ? { n: state.n + props.add } : null;
    };
    render(<Example add={1} />);
    expectHtml('<p>1</p>');
    act(() => Example.instance.setState({ n: 10 }));
    expectHtml('<p>11</p>');
    act(() => Example.instance.forceUpdate());
    render(<Example />);
    expectHtml('<p>12</p>');
    expectLog();
    takeWarnings();
  });

  it('takes a snapshot before its own DOM changes, and passes it on', () => {
    const Example = define({
      getSnapshotBeforeUpdate(props) {
        return `${props.v}>${this.props.v} saw ${page.container.textContent}`;
      },
      componentDidUpdate: (props, state, snapshot) => log(`${snapshot}, now ${page.container.textContent}`),
      render() {
        return <p>{this.props.v}</p>;
      },
    });
    render(<Example v="a" />);
    render(<Example v="b" />);
    expectLog('a>b saw a, now b');
  });

  it('runs an ES5 subclass that never calls its base, and has no state', () => {
    function Old() {}
    Old.prototype = Object.create(React.Component.prototype);
    Old.prototype.componentDidMount = function () {
      log(this.state);
      this.setState({ mark: '!' });
    };
    Old.prototype.render = function () {
      return this.props.text + (this.state?.mark ?? '');
    };
    render(<Old text="old" />);
    expectHtml('old!');
    expectLog(null);
  });

  it('uses methods that are put on the instance later, as MobX does', () => {
    const Example = define({
      render() {
        this.render = () => 'patched';
        this.componentWillUnmount = () => log('disposed');
        return 'first';
      },
    });
    render(<Example />);
    render(<Example />);
    expectHtml('patched');
    render(null);
    expectLog('disposed');
  });

  it('lets a child set its parent’s state while mounting and while unmounting', () => {
    const bump = () => Parent.instance.setState(({ n }) => ({ n: n + 1 }));
    const Child = define({ componentDidMount: bump, componentWillUnmount: bump, render: () => null });
    const Parent = define({
      render() {
        return (
          <p>
            {this.state.n}
            {this.props.children}
          </p>
        );
      },
    });
    render(
      <Parent>
        <Child />
      </Parent>,
    );
    expectHtml('<p>1</p>');
    render(<Parent />);
    expectHtml('<p>2</p>');
  });

  it('lets a child set its parent’s state from componentWillMount', () => {
    const Child = define({
      componentWillMount: () => Parent.instance.setState({ n: 7 }),
      render: () => null,
    });
    const Parent = define({
      render() {
        return (
          <p>
            {this.state.n}
            <Child />
          </p>
        );
      },
    });
    render(<Parent />);
    expectHtml('<p>7</p>');
  });

  it('ignores setState in a constructor, with a warning', () => {
    class Early extends React.Component {
      constructor(props) {
        super(props);
        this.setState({ n: 1 });
      }
      render() {
        return String(this.state);
      }
    }
    render(<Early />);
    expectHtml('null');
    tools.expectWarning(/setState/, /Early/);
  });
});

behaviour("componentDidUpdate's third argument", ({ React, it, stack, render, log, expectLog }) => {
  const types = { n: () => null };
  class Parent extends React.Component {
    static childContextTypes = types;
    getChildContext = () => ({ n: this.props.n });
    render = () => <Child />;
  }
  class Child extends React.Component {
    static contextTypes = types;
    componentDidUpdate = (props, state, third) => log(third);
    render = () => null;
  }

  it("is React 15's previous context on the stack engine", () => {
    for (const n of [1, 2, 3]) render(<Parent n={n} />);
    expectLog(...(stack ? [{ n: 1 }, { n: 2 }] : [undefined, undefined]));
  });
});
