import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { beyondReact } from '../behaviour/suite.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

beyondReact('memory', (tools) => {
  const { React, it, page, act, render, addContainer, document, Boundary } = tools;
  const Theme = React.createContext();
  let watched, kept;
  beforeEach(() => ([watched, kept] = [[], []]));

  const watch = (name, value) => void (value && watched.push([name, new WeakRef(value)]));

  async function expectCollected() {
    const survivors = () => watched.filter(([, ref]) => ref.deref()).map(([name]) => name);
    // A weak reference holds on until its task is over, and V8's optimiser until its own thread is done.
    for (let pass = 0; pass < 20 && survivors().length > 0; pass++) {
      await new Promise((resolve) => setTimeout(resolve, pass * 10));
      collect();
    }
    expect(watched).to.not.be.empty;
    expect(survivors()).to.deep.equal([]);
  }

  class Class extends React.Component {
    static contextType = Theme;
    render() {
      watch('instance', this);
      return <input ref={(node) => watch('input', node)} value="a" onChange={() => this} />;
    }
  }

  function Widget({ children }) {
    const [state, setState] = React.useState(() => ({}));
    const ref = React.useRef();
    React.useContext(Theme);
    React.useEffect(() => {
      watch('node', ref.current);
      setState({});
    }, []);
    watch('state', state);
    kept.push(setState);
    return (
      <div ref={ref} onClick={() => state}>
        text
        <Class />
        {children}
      </div>
    );
  }

  const app = (child) => (
    <Theme.Provider value="dark">
      <main>{child}</main>
    </Theme.Provider>
  );

  it('frees instances, state and nodes after 1,000 mounts in one root, though every setter is kept', async () => {
    for (let cycle = 0; cycle < 1000; cycle++) for (const child of [<Widget />, null]) render(app(child));
    expect(kept).to.have.length.above(1000);
    await expectCollected();
  });

  it('frees 1,000 roots that shared a container', async () => {
    for (let cycle = 0; cycle < 1000; cycle++) {
      const root = React.createRoot(page.container);
      act(() => root.render(<Widget />));
      act(() => root.unmount());
    }
    await expectCollected();
  });

  it('frees the container of a root that was dropped without being unmounted', async () => {
    (() => {
      const container = document.createElement('div');
      watch('container', container);
      act(() => React.createRoot(container).render(<Widget />));
      kept.length = 0;
    })();
    await expectCollected();
  });

  it('frees removed rows while their siblings stay', async () => {
    const stay = (key) => <i key={key} />;
    render(app([stay('a'), <Widget key="b" />, <Widget key="c" />, stay('d')]));
    render(app([stay('a'), <Widget key="b" />, <Widget key="c" />, stay('d')]));
    render(app([stay('a'), stay('d')]));
    await expectCollected();
  });

  it('frees a removed tree while a class in it, with its bound setState, is kept', async () => {
    class Keeper extends React.Component {
      componentDidMount = () => kept.push(this.setState.bind(this));
      render = () => <Widget />;
    }
    render(
      app(
        <section>
          <Keeper />
          <Widget />
        </section>,
      ),
    );
    render(app(null));
    await expectCollected();
  });

  it('frees a portal’s content while its container stays', async () => {
    render(app(React.createPortal(<Widget />, addContainer())));
    render(app(null));
    await expectCollected();
  });

  it('frees a tree that was clicked and typed in', async () => {
    render(app(<Widget />));
    (() => {
      const input = page.container.firstChild.lastChild.lastChild;
      for (const type of ['focusin', 'keydown', 'input', 'click']) {
        act(() => input.dispatchEvent(new tools.window.Event(type, { bubbles: true })));
      }
    })();
    render(app(null));
    await expectCollected();
  });

  it('frees what a boundary has taken down, while its fallback shows', async () => {
    const Throw = () => {
      throw { message: 'An Error would hold on to the frames of its stack.' };
    };
    for (const child of [null, <Throw />])
      render(
        app(
          <Boundary>
            <Widget />
            {child}
          </Boundary>,
        ),
      );
    await expectCollected();
  });

  it('frees the old states of a component that stays', async () => {
    let setState;
    const Holder = () => void ([, setState] = React.useState(null));
    const update = (state) => act(() => setState(state));
    render(<Holder />);
    for (let i = 0; i < 100; i++)
      update(() => {
        const state = {};
        watch(`state ${i}`, state);
        return state;
      });
    for (const state of [1, 2]) update(state);
    await expectCollected();
  });
});
