/**
 * A small app that shows the same state in many places, and the events that a scheduler has to juggle.
 *
 * Each of three cells holds the list of the updates that it has received, and hands it down by context. The
 * readers take time to render, so a transition yields between them and other events get in.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { finishMicrotasks } from './event-loop.js';
import { isHidden, Page, visibleHtml } from './page.js';
import { getRenderer } from './renderers.js';
import { createResource, createStore } from './stores.js';

const CELLS = [0, 1, 2];
const cell = fc.constantFrom(...CELLS);
const weighted = (weight, fields) => ({ weight, arbitrary: fc.record(fields, { noNullPrototype: true }) });
const how = fc.constantFrom('click', 'default', 'flushSync', 'transition', 'transition', 'useTransition');

const event = fc.oneof(
  weighted(8, { do: fc.constant('update'), cell, how, suspends: fc.constantFrom(false, false, false, true) }),
  weighted(8, { do: fc.constant('run a task') }),
  weighted(3, { do: fc.constant('write'), how: fc.constantFrom('click', 'default', 'transition') }),
  weighted(2, { do: fc.constant('resolve'), nth: fc.nat(3) }),
  weighted(1, { do: fc.constant('wait'), ms: fc.constantFrom(10, 300, 6000) }),
);

const reader = fc.record({
  cell,
  cost: fc.constantFrom(0, 3, 6),
  memo: fc.boolean(),
  readsStore: fc.boolean(),
  readsData: fc.boolean(),
  // A late reader mounts in the middle of things, before it can subscribe to the store.
  from: fc.constantFrom(0, 0, 1, 2),
});

export const schedules = fc.record({
  readers: fc.array(reader, { minLength: 1, maxLength: 8, size: 'max' }),
  events: fc.array(event, { maxLength: 40, size: 'max' }),
});

export function printSchedule({ readers, events }) {
  const fields = (value) => Object.entries(value).map(([name, field]) => `${name}={${field}}`);
  return [
    ...readers.map((each) => `<Reader ${fields(each).join(' ')} />`),
    ...events.map(({ do: verb, ...rest }, index) => `${index + 1}. ${verb} ${fields(rest).join(' ')}`),
  ].join('\n');
}

export async function expectSoundSchedule(name, reference, schedule) {
  expect(await play(name, schedule), `the end state against ${reference}`).to.equal(
    await play(reference, schedule),
  );
}

async function play(name, { readers, events }) {
  const renderer = getRenderer(name);
  const { loop } = renderer;
  const page = new Page(renderer);
  const app = createApp(renderer, readers, page);
  const errors = [];
  loop.onError = (error) => errors.push(error);
  const root = renderer.createRoot(page.container, { api: 'createRoot', onRecoverableError: loop.onError });
  root.render(app.element);
  await loop.settle();

  for (const [index, each] of events.entries()) {
    if (each.do === 'run a task') await loop.runTask();
    else if (each.do === 'wait') loop.time += each.ms;
    else app.handle(each, index + 1);
    await finishMicrotasks();
    app.inspect();
  }
  for (const resource of app.resources.values()) resource.resolve();
  await loop.settle();
  if (errors.length > 0) throw errors[0];
  expect(app.problems).to.eql([]);
  expect(app.shown, 'the updates that arrived').to.eql(app.sent);

  const html = visibleHtml(page.container);
  root.unmount();
  await loop.settle();
  page.close();
  return html;
}

function createApp({ React, loop, window }, readers, page) {
  const h = React.createElement;
  const store = createStore();
  const contexts = CELLS.map(() => React.createContext());
  const resources = new Map();
  const [sent, shown, send] = [CELLS.map(() => []), CELLS.map(() => []), []];
  const problems = [];
  let onClick, startTransition;

  /** Runs in every commit. Nothing on show may disagree, and a list may only gain updates, in their order. */
  function inspect() {
    const visible = [...page.container.firstChild.children].filter((node) => node.title && !isHidden(node));
    const read = (name) => visible.map((node) => node.getAttribute(name)).filter((value) => value !== null);
    if (new Set(read('data-store')).size > 1) problems.push(`the store is torn: ${read('data-store')}`);
    for (const index of CELLS) {
      const texts = read(`data-cell${index}`);
      if (new Set(texts).size > 1) problems.push(`cell ${index} is torn: ${texts.join(' ')}`);
      const list = JSON.parse(texts[0]);
      if (list.some((id, at) => id <= list[at - 1])) problems.push(`cell ${index} is out of order: ${list}`);
      if (shown[index].some((id) => !list.includes(id))) problems.push(`cell ${index} went back to: ${list}`);
      shown[index] = list;
    }
  }

  const show = (index, list, rest) =>
    h('p', { title: 'reader', [`data-cell${index}`]: `[${list}]`, ...rest });

  function Reader({ cell: index, cost, readsStore, readsData }) {
    const list = React.useContext(contexts[index]);
    const stored = readsStore ? React.useSyncExternalStore(store.subscribe, store.read) : null;
    React.useLayoutEffect(inspect);
    loop.time += cost;
    if (readsData) for (const id of list) resources.get(id)?.read();
    return show(index, list, { 'data-store': stored });
  }
  const MemoReader = React.memo(Reader);

  function Slot(props) {
    if (React.useContext(contexts[props.cell]).length < props.from) return null;
    const content = h(props.memo ? MemoReader : Reader, props);
    return props.readsData ? h(React.Suspense, { fallback: h('i') }, content) : content;
  }

  const provide = (index, list, children) =>
    h(contexts[index].Provider, { value: list }, show(index, list), children);

  function StateCell({ children }) {
    const [list, setList] = React.useState([]);
    send[0] = (id) => setList((previous) => [...previous, id]);
    React.useLayoutEffect(inspect);
    return provide(0, list, children);
  }

  function ReducerCell({ children }) {
    const [list, dispatch] = React.useReducer((previous, id) => [...previous, id], []);
    send[1] = dispatch;
    React.useLayoutEffect(inspect);
    return provide(1, list, children);
  }

  class ClassCell extends React.Component {
    state = { list: [] };
    componentDidMount() {
      send[2] = (id) => this.setState(({ list }) => ({ list: [...list, id] }));
    }
    componentDidUpdate = inspect;
    render() {
      return provide(2, this.state.list, this.props.children);
    }
  }

  function Button() {
    const [isPending, start] = React.useTransition();
    startTransition = start;
    return h('button', { onClick: () => onClick() }, isPending ? 'pending' : 'idle');
  }

  const ways = {
    default: (work) => work(),
    flushSync: React.flushSync,
    transition: React.startTransition,
    useTransition: (work) => ways.click(() => startTransition(work)),
    click(work) {
      onClick = work;
      page.container.firstChild.firstChild.dispatchEvent(new window.MouseEvent('click', { bubbles: true }));
    },
  };

  function handle(each, id) {
    if (each.do === 'resolve') return [...resources.values()][each.nth]?.resolve();
    if (each.do === 'write') return ways[each.how](() => React.unstable_batchedUpdates(store.write));
    if (each.suspends) resources.set(id, createResource(`data ${id}`));
    sent[each.cell].push(id);
    ways[each.how](() => send[each.cell](id));
  }

  const slots = readers.map((props, key) => h(Slot, { key, ...props }));
  const element = h(
    'div',
    null,
    h(Button),
    h(StateCell, null, h(ReducerCell, null, h(ClassCell, null, slots))),
  );
  return { element, handle, inspect, resources, problems, sent, shown };
}
