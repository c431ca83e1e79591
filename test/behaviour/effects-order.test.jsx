import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('updates that start in several places', ({ React, it, act, render, log, expectLog }) => {
  const Count = React.createContext(0);
  const setters = {};
  function Cell({ id, children }) {
    const [count, setCount] = React.useState(0);
    setters[id] = setCount;
    React.useLayoutEffect(() => void (count && log(`layout ${id}`)));
    React.useEffect(() => void (count && log(`passive ${id}`)));
    return children;
  }

  it('attach the new ref of a context reader before a layout effect above it runs', () => {
    let node, provide;
    const Reader = () => <p ref={(next) => (node = next)}>{React.useContext(Count)}</p>;
    function Between({ children }) {
      React.useLayoutEffect(() => log(node?.textContent));
      return children;
    }
    const reader = <Reader />;
    function App() {
      const [count, setCount] = React.useState(0);
      provide = setCount;
      return (
        <Count.Provider value={count}>
          <Between>{reader}</Between>
        </Count.Provider>
      );
    }
    render(<App />);
    act(() => provide(1));
    expectLog('0', '1');
  });

  it('run effects children first and left to right, whatever the order of mounting', () => {
    const tree = (withFirst) => (
      <Cell id="parent">
        {withFirst && <Cell id="first" />}
        <Cell id="second" />
      </Cell>
    );
    render(tree(false));
    render(tree(true));
    const ids = ['first', 'second', 'parent'];
    act(() => ids.forEach((id) => setters[id](1)));
    expectLog(...ids.map((id) => `layout ${id}`), ...ids.map((id) => `passive ${id}`));
  });

  it('call componentDidUpdate children first in classes that are newer than React 15', () => {
    const instances = [];
    class Modern extends React.Component {
      state = {};
      static getDerivedStateFromProps = () => null;
      componentDidMount = () => instances.push(this);
      componentDidUpdate = () => log(this.props.id);
      render = () => this.props.children;
    }
    render(
      <Modern id="parent">
        <Modern id="child" />
      </Modern>,
    );
    act(() => instances.forEach((instance) => instance.forceUpdate()));
    expectLog('child', 'parent');
  });
});

behaviour('the passive effects of a setState outside any batch', (tools) => {
  const { React, it, page, log, expectLog, settle } = tools;
  let set;
  function Example() {
    const [count, setCount] = React.useState(0);
    set = setCount;
    React.useEffect(() => void (count && log(`effect ${count}`)));
    return count;
  }
  const outsideBatch = (work) =>
    settle(async () => {
      await new Promise(setImmediate);
      work();
    });
  const mount = () => tools.act(() => React.render(<Example />, page.container));
  const unmount = () => React.unmountComponentAtNode(page.container);

  it('wait for the code that called it, or for the next update', async () => {
    mount();
    await outsideBatch(() => {
      set(1);
      log(`page ${page.container.textContent}`);
      set(2);
      log(`page ${page.container.textContent}`);
    });
    expectLog('page 1', 'effect 1', 'page 2', 'effect 2');
    unmount();
  });

  it('still run if the root is unmounted straight afterwards', async () => {
    mount();
    await outsideBatch(() => (set(1), unmount()));
    expectLog('effect 1');
    expect(page.container.textContent).to.equal('');
  });
});
