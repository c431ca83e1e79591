import { expect } from 'chai';
import { inspect } from '../../lab/model/inspection';
import { sceneAt } from '../../lab/model/scene';
import { Timeline } from '../../lab/model/timeline';
import { treeAt } from '../../lab/model/tree';
import { topFor, windowAround } from '../../lab/model/tree-window';
import { getRenderer } from '../../../test/property/support/renderers.js';

/** Runs each step that `build` gives as an update, and looks into the last. A step is an element or a function. */
async function record(engine, build) {
  const renderer = getRenderer(engine, { development: true });
  const { React } = renderer;
  const root = renderer.createRoot(renderer.document.createElement('div'), { api: 'createRoot' });
  const timeline = new Timeline();
  let update = 0;
  const stop = React.subscribeToTrace((event) =>
    timeline.append(String(update), [{ type: 'trace', event, time: 0, dom: [] }]),
  );
  try {
    for (const step of build(React.createElement, React)) {
      update++;
      if (typeof step === 'function') step();
      else root.render(step);
      await renderer.loop.settle();
    }
  } finally {
    stop();
    root.unmount();
  }
  const span = timeline.spans.get(String(update));
  const find = (name, scene) => {
    const { byPair } = treeAt(timeline, scene.index, scene.state.root ?? scene.state.current);
    return [...byPair.values()].find(({ node }) => node.name === name || node.key === name);
  };
  const end = sceneAt(timeline, span, Infinity);
  return {
    branch: (name) => find(name, end),
    at: (name, scene = end) => inspect(scene, find(name, scene)),
    scenes: Array.from({ length: span.stops.length + 1 }, (_, position) => sceneAt(timeline, span, position)),
  };
}

for (const engine of ['legacy', 'fiber']) {
  describe(`inspecting a node on ${engine}`, () => {
    it('tells why each component rendered or was skipped', async () => {
      const { at, scenes } = await record(engine, (h, React) => {
        const Theme = Object.assign(React.createContext(0), { displayName: 'Theme' });
        const Plain = () => null;
        const Counted = () => null;
        const Reader = () => h('i', null, React.useContext(Theme));
        const Below = () => null;
        const Kept = React.memo(function Kept() {
          return h('p', null, h(Reader), h(Below));
        });
        const Fixed = () => null;
        const Gone = () => null;
        class Pure extends React.PureComponent {
          render = () => null;
        }
        class Stubborn extends React.Component {
          shouldComponentUpdate = () => false;
          render = () => null;
        }
        const fixed = h(Fixed);
        let setCount;
        function App() {
          const [n, set] = React.useState(0);
          setCount = set;
          const rest = [h(Pure), h(Stubborn, { n }), fixed, n ? h('hr') : h(Gone)];
          return h(Theme.Provider, { value: n }, h(Plain), h(Counted, { n, same: 'x' }), h(Kept), ...rest);
        }
        return [h('main', null, h(App)), () => setCount(1)];
      });
      const reasons = {
        App: 'Rendered, because its state changed.',
        Plain: 'Rendered, because its parent handed it a new element, although the props are equal.',
        Counted: 'Rendered, because its parent handed it different props.',
        Kept: 'Skipped, because memo found its props equal.',
        Reader: 'Rendered, because a context that it reads has changed.',
        Pure: 'Skipped, because it is a PureComponent with equal props and state.',
        Stubborn: 'Skipped, because shouldComponentUpdate returned false.',
        hr: 'Mounted, because it is new.',
      };
      for (const [name, why] of Object.entries(reasons)) expect(at(name).why, name).to.equal(why);
      expect(at('Fixed').why).to.match(/^Skipped, because .*same.* as before/);
      expect(at('Below').why).to.match(engine === 'fiber' ? /^Skipped/ : /^Not visited: <Kept> above it/);
      expect(at('main').why).to.match(engine === 'fiber' ? /^Skipped/ : /starts neither here nor above/);
      expect(at('Gone', scenes[0]).why).to.equal('Not rendered: this update removes it.');
      expect(at('Counted', scenes[0])).to.deep.include({
        why: 'Not reached yet.',
        props: [
          { name: 'n', value: '0' },
          { name: 'same', value: '"x"' },
        ],
      });
      expect(at('Counted').props[0]).to.deep.equal({ name: 'n', value: '1', before: '0' });
      expect(at('Reader').hooks).to.deep.equal([{ name: 'Theme', value: '1', before: '0' }]);
    });

    it('lists the queued updates with their lanes, and none that are done', async () => {
      const { at, scenes } = await record(engine, (h, React) => {
        let add;
        function Counter() {
          const [count, dispatch] = React.useReducer((sum, n) => sum + n, 0);
          add = dispatch;
          React.useEffect(() => {}, [count]);
          return count;
        }
        const both = () => {
          add(10);
          React.startTransition(() => add(100));
        };
        return [h(Counter), () => add(1), () => React.unstable_batchedUpdates(both)];
      });
      const lanes = engine === 'fiber' ? [['DefaultLane'], ['TransitionLane']] : [[], []];
      const updates = ['10', '100'].map((action, n) => ({ target: '1 state', action, lanes: lanes[n] }));
      expect(at('Counter', scenes[2]).queue).to.deep.equal(updates);
      const first = scenes.map((scene) => at('Counter', scene)).find(({ taken }) => taken.length > 0);
      const split = engine === 'fiber' ? 1 : 2;
      expect(first).to.deep.include({ taken: updates.slice(0, split), queue: updates.slice(split) });
      const before = engine === 'fiber' ? 11 : 1;
      expect(at('Counter')).to.deep.include({
        queue: [],
        hooks: [
          { name: '1 state', value: '111', before: `${before}` },
          { name: '2 effect', value: '[111]', before: `[${before}]` },
        ],
      });
    });

    it('knows a store, a forced update, and updates that come to nothing', async () => {
      const { at } = await record(engine, (h, React) => {
        let value = 0;
        let notify, instance, dispatch;
        const subscribe = (listener) => void (notify = listener);
        const Store = () => React.useSyncExternalStore(subscribe, () => value);
        const Idle = () => void ([, dispatch] = React.useReducer((state) => state, 0));
        class Forced extends React.Component {
          render = () => void (instance = this);
        }
        const change = () => {
          value++;
          notify();
          instance.forceUpdate();
          dispatch();
        };
        return [h('p', null, h(Store), h(Forced), h(Idle)), () => React.unstable_batchedUpdates(change)];
      });
      // On fiber the store's update is the more urgent, so there are two renders.
      const sequel = engine === 'fiber' ? ' A later render skipped it.' : '';
      expect(at('Store').why).to.equal(`Rendered, because a store that it reads has changed.${sequel}`);
      expect(at('Forced').why).to.equal('Rendered, because forceUpdate was called.');
      expect(at('Idle').why).to.equal('Skipped, because its updates left the state as it was.');
    });

    it('runs no getter in a prop, and survives a cycle and a revoked proxy', async () => {
      let reads = 0;
      const data = {
        get trap() {
          return ++reads;
        },
      };
      data.self = data;
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      const Holder = () => null;
      const { at } = await record(engine, (h) => [h(Holder, { data, proxy, list: [1, 2, 3, 4, 5, 6] })]);
      expect(at('Holder').props.map(({ value }) => value)).to.deep.equal([
        '{trap: ƒ get trap, self: {trap: ƒ get trap, self: {…}}}',
        'object',
        '[1, 2, 3, 4, … 2 more]',
      ]);
      expect(reads).to.equal(0);
    });
  });
}

describe('inspecting a fiber whose render is thrown away', () => {
  it('shows the committed state, and the update as still queued', async () => {
    const { at } = await record('fiber', (h, React) => {
      const Never = React.lazy(() => new Promise(() => {}));
      let open;
      function App() {
        const [isOpen, setOpen] = React.useState(false);
        open = () => React.startTransition(() => setOpen(true));
        return h(React.Suspense, { fallback: null }, isOpen ? h(Never) : h('p'));
      }
      return [h(App), () => open()];
    });
    expect(at('App').why).to.include('thrown away');
    expect(at('App')).to.deep.include({
      hooks: [{ name: '1 state', value: 'false' }],
      queue: [{ target: '1 state', action: 'true', lanes: ['TransitionLane'] }],
    });
  });
});

describe('the window on a tree', () => {
  it('holds the focus, its ancestors and its neighbours, each in a cell of its own', async () => {
    const { branch } = await record('fiber', (h) => {
      const rows = Array.from({ length: 100 }, (_, key) => h('li', { key }, h('b'), h('i')));
      return [h('main', null, h('div', null, h('ul', null, rows)))];
    });
    const focus = branch('50');
    const placed = windowAround(focus, topFor(focus, 4), 4, 3);
    expect(
      placed.map(({ branch: { node }, row, column }) => `${node.key ?? node.name} ${row},${column}`),
    ).to.deep.equal(['div 0,0', 'ul 1,0', '49 2,0', 'b 3,0', '50 2,1', 'b 3,1', '51 2,2', 'b 3,2']);
  });
});
