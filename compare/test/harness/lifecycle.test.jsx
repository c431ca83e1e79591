import { expect } from 'chai';
import { recordLifecycle } from '../../record/lifecycle';
import { createWindow, loadReact } from '../../../test/support/oracles';

describe('the lifecycle recorder, watching React 18', () => {
  let window, React, calls, container, show;

  beforeEach(() => {
    window = createWindow();
    calls = [];
    React = recordLifecycle(loadReact(18, window), (call) => calls.push(call));
    container = window.document.createElement('div');
    const root = React.createRoot(container);
    show = (element) => {
      calls.length = 0;
      React.flushSync(() => root.render(element));
    };
  });
  afterEach(() => window.close());

  it('reports the methods that a class has, once each, even through super', () => {
    class Base extends React.Component {
      componentDidMount() {}
    }
    class Box extends Base {
      state = {};
      static getDerivedStateFromProps = () => null;
      componentDidMount() {
        super.componentDidMount();
      }
      render = () => <p />;
    }
    show(<Box />);
    expect(calls).to.eql([
      'Box.constructor',
      'Box.getDerivedStateFromProps',
      'Box.render',
      'Box.componentDidMount',
    ]);
  });

  it('reports effects and clean-ups under the name of their component', () => {
    const Clock = () => React.useEffect(() => () => {}) ?? null;
    show(<Clock />);
    show(<Clock />);
    expect(calls).to.eql(['Clock.render', 'Clock.useEffect cleanup', 'Clock.useEffect']);
  });

  it('lets components recognise their children by type', () => {
    const Tab = () => <i />;
    const Tabs = ({ children }) => React.Children.toArray(children).filter((child) => child.type === Tab);
    show(
      <Tabs>
        <Tab />
        <b />
      </Tabs>,
    );
    expect(container.innerHTML).to.equal('<i></i>');
    expect(calls).to.eql(['Tabs.render', 'Tab.render']);
  });

  it('does not make a component render that would have been skipped', () => {
    const Theme = React.createContext();
    const Leaf = () => null;
    const Frame = ({ children }) => <Theme.Provider value="dark">{children}</Theme.Provider>;
    const leaves = [
      <Leaf key="a" />,
      <p key="b">
        <Leaf />
      </p>,
    ];
    show(<Frame>{leaves}</Frame>);
    show(<Frame>{leaves}</Frame>);
    expect(calls).to.eql(['Frame.render']);
  });

  it('sees an array of children that was changed in place', () => {
    const Row = ({ text }) => text;
    const rows = [<Row key="a" text="a" />];
    show(<p>{rows}</p>);
    rows.push(<Row key="b" text="b" />);
    show(<p>{rows}</p>);
    expect(container.textContent).to.equal('ab');
  });

  it('finds components behind memo, forwardRef, consumers, portals, iterables and fallbacks', () => {
    const Leaf = ({ text = 'default' }) => text;
    const Theme = React.createContext('dark');
    const Memo = Object.assign(
      React.memo(() => null),
      { displayName: 'Memo' },
    );
    const Field = React.forwardRef(function Field(props, ref) {
      return <input ref={ref} />;
    });
    const Never = React.lazy(() => new Promise(() => {}));
    const ref = React.createRef();
    show(
      <div>
        <Memo />
        <Field ref={ref} />
        <Theme.Consumer>{(theme) => <Leaf text={theme} />}</Theme.Consumer>
        {React.createPortal(<Leaf />, window.document.body)}
        {new Set([<Leaf key="a" />])}
        <React.Suspense fallback={<Leaf />}>
          <Never />
        </React.Suspense>
      </div>,
    );
    expect(calls).to.eql(['Memo.render', 'Field.render', ...Array(4).fill('Leaf.render')]);
    expect(ref.current.localName).to.equal('input');
  });
});
