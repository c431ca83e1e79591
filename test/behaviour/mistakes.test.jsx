import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('refusals', ({ React, it, page, act, render, document, expectHtml, takeWarnings }) => {
  function refuses(work, pattern) {
    expect(work).to.throw(pattern);
    takeWarnings();
  }

  for (const [name, type] of Object.entries({
    undefined: undefined,
    null: null,
    object: {},
    number: 1,
    boolean: true,
  })) {
    it(`refuses an element type that is ${name}, on mount and on update`, () => {
      const Parent = () => <p>{React.createElement(type)}</p>;
      refuses(() => render(<Parent />), new RegExp(`type[^]*${name}`));
      render(
        <p>
          <b />
        </p>,
      );
      refuses(() => render(<p>{React.createElement(type)}</p>), /type/);
    });
  }

  it('refuses an object as a child, wherever it is, and names its keys', () => {
    const Give = () => ({ first: 1, second: 2 });
    for (const tree of [Give(), <Give />, <p>{Give()}</p>, <p>a{Give()}</p>])
      refuses(() => render(tree), /first, second/);
    refuses(() => render(<p>{new Date(0)}</p>), /object/i);
  });

  it('refuses an element that came through JSON', () => {
    const parsed = JSON.parse(
      '{"$$typeof":"react.element","type":"script","props":{},"key":null,"ref":null}',
    );
    refuses(() => render(<p>{parsed}</p>), /object/i);
    expectHtml('');
  });

  it('refuses a container that is not a node', () => {
    for (const container of [null, undefined, '#app', {}, document.createTextNode('')]) {
      refuses(() => React.createRoot(container), /container/i);
      refuses(() => React.render(<p />, container), /container/i);
      refuses(() => React.hydrateRoot(container, <p />), /container/i);
      refuses(() => React.unmountComponentAtNode(container), /container/i);
    }
  });

  it('refuses a hook outside a component, in a class and in an effect', () => {
    class WithHook extends React.Component {
      render() {
        return React.useState(0)[0];
      }
    }
    const InEffect = () => React.useLayoutEffect(() => void React.useRef());
    refuses(() => render(<WithHook />), /hook/i);
    refuses(() => render(<InEffect />), /hook/i);
    refuses(() => React.useState(0), /hook|null/i);
  });

  it('refuses more hooks, or fewer, than the last render had', () => {
    const Some = ({ count }) => Array.from({ length: count }, () => React.useState('x')[0]);
    render(<Some count={2} />);
    refuses(() => render(<Some count={3} />), /more hooks/i);
    render(<Some count={2} />);
    refuses(() => render(<Some count={1} />), /fewer hooks/i);
  });

  it('refuses state that is not an object, and a callback that is not a function', () => {
    class Plain extends React.Component {
      render() {
        return null;
      }
    }
    const instance = React.render(<Plain />, page.container);
    refuses(() => instance.setState('text'), /object/);
    refuses(() => act(() => instance.setState({}, 'text')), /callback/);
  });

  it('refuses a class with no render method', () => {
    class Blank extends React.Component {}
    refuses(() => render(<Blank />), /render/);
  });

  it('refuses a ref that is neither a function, an object nor a string', () => {
    refuses(() => render(<p ref={true} />), /ref/);
  });
});

behaviour('warnings', ({ React, it, render, expectHtml, expectWarning, takeWarnings }) => {
  it('warns once of a list without keys, and says where it is', () => {
    const Shopping = () => <ul>{[<li />, <li />]}</ul>;
    render(<Shopping />);
    render(<Shopping />);
    expectWarning(/key/, /Shopping/);
  });

  it('warns of an unkeyed list that a component returns', () => {
    const Returned = () => [<b />, <b />];
    render(<Returned />);
    expectWarning(/key/, /Returned/);
  });

  it('wants no keys on children that were written out, passed on, cloned or mapped', () => {
    const PassOn = ({ children }) => (
      <p>
        {children}
        <b />
        {React.Children.map(children, (child) => (
          <i>{child}</i>
        ))}
      </p>
    );
    const Clone = ({ children }) => React.cloneElement(children, null, <a />, <a />);
    render(
      <>
        <PassOn>
          <a />
          <a />
        </PassOn>
        <Clone>
          <p />
        </Clone>
        {['text', 1, null]}
      </>,
    );
    expect(takeWarnings()).to.deep.equal([]);
  });

  it('warns of a duplicate key, and names it', () => {
    const Twins = () => <p>{[<b key="twin" />, <i key="twin" />]}</p>;
    render(<Twins />);
    expectWarning(/key/, /twin/, /Twins/);
    expectHtml('<p><b></b><i></i></p>');
  });

  it('warns of setState during another component’s render, and still applies it', () => {
    const Meddler = ({ set }) => void set(1);
    function Victim() {
      const [n, set] = React.useState(0);
      return n || <Meddler set={set} />;
    }
    render(<Victim />);
    expectWarning(/Meddler/);
    expectHtml('1');
  });

  it('warns of setState in a class’s render', () => {
    class Restless extends React.Component {
      render() {
        return this.state ? 'set' : this.setState({});
      }
    }
    render(<Restless />);
    expectWarning(/render/, /Restless/);
    expectHtml('set');
  });

  it('warns of a function as a child, and shows nothing', () => {
    render(<p>{() => 'uncalled'}</p>);
    expectWarning(/function/i);
    expectHtml('<p></p>');
  });

  it('warns of an async effect', () => {
    const Fetcher = () => React.useEffect(async () => {});
    render(<Fetcher />);
    expectWarning(/async|promise/i);
    try {
      render(null);
    } catch (error) {
      // React goes on to call the promise as a clean-up.
      expect(error.message).to.match(/not a function/);
    }
    takeWarnings();
  });

  it('notices hooks that change places', () => {
    const Swapper = ({ swap }) => void (swap ? React.useRef() : React.useMemo(() => 1, []));
    render(<Swapper />);
    const said = [];
    try {
      render(<Swapper swap />);
    } catch (error) {
      said.push(error.message);
    }
    expect([...said, ...takeWarnings()].join()).to.match(/order/);
  });

  it('checks propTypes', () => {
    const Typed = () => null;
    Typed.propTypes = { size: (props) => (props.size > 1 ? new Error('too big') : null) };
    render(<Typed size={2} />);
    expectWarning(/too big/);
  });
});
