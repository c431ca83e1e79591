/**
 * What a generated component has (its lifecycles or hooks), and what it does in them (its triggers).
 *
 * A trigger is `{ when, action, at }`: in the callback `when`, and if `t % 3` is `at`, it does one of
 *   bump     add one to the component's own state      parent   the same for the component above
 *   keep     set the state that it already has         force    forceUpdate
 *   mark     copy `t` into state that is only shown    stop     stopPropagation
 *   throw    throw an error                            suspend  read a resource that may be pending
 *   use      the same through `use`
 */
import { ADDED_HOOKS, chancesOf } from './added.js';
import { isRenderPhase } from './logs.js';

/** Each feature, with the percentage of components that have it. */
const CLASSIC_CLASS = {
  componentWillMount: 60,
  componentDidMount: 85,
  componentWillReceiveProps: 60,
  shouldComponentUpdate: 25,
  componentWillUpdate: 60,
  componentDidUpdate: 75,
  componentWillUnmount: 80,
  PureComponent: 15,
  getChildContext: 12,
  contextTypes: 20,
};
const MODERN_CLASS = {
  ...CLASSIC_CLASS,
  getDerivedStateFromProps: 20,
  getSnapshotBeforeUpdate: 20,
  contextType: 20,
};
const HOOKS = {
  useState: 60,
  useReducer: 30,
  useContext: 35,
  useMemo: 15,
  useInsertionEffect: 15,
  useLayoutEffect: 55,
  useEffect: 65,
  useImperativeHandle: 30,
  useSyncExternalStore: 12,
  useTransition: 8,
  useDeferredValue: 8,
  everyRender: 30,
  forwardRef: 20,
  memo: 25,
};

export function chooseFeatures({ dialect, api, chance }, kind) {
  const odds = {
    ...(kind === 'class' ? (dialect.modern ? MODERN_CLASS : CLASSIC_CLASS) : dialect.modern && HOOKS),
  };
  if (kind === 'function') Object.assign(odds, chancesOf(ADDED_HOOKS, dialect));
  if (dialect.level === 19) {
    if (kind === 'function') Object.assign(odds, { refProp: 30, useEffectEvent: 30 });
    // React 19 has no legacy context.
    delete odds.getChildContext;
    delete odds.contextTypes;
  }
  // A lazy component's wait cannot be ended early, as `read` in run.js needs.
  if (dialect.suspends && !(dialect.discards && dialect.updates)) odds.lazy = 8;
  // React 19.2 does not always pre-warm the siblings of a lazy component, and so meets their errors later.
  if (dialect.level === 19 && dialect.throws && dialect.without !== 'render errors') delete odds.lazy;
  // It can keep the old screen after an uncaught error in a deferred render, if the urgent one has suspended.
  if (dialect.holdsScreen && dialect.throws) delete odds.useDeferredValue;
  // A module can arrive during its 300 ms hold on a retry, for which hidden content has to wait.
  if (dialect.hides && !dialect.portable) delete odds.lazy;
  // Hidden content takes a suspended deferred render along with its next update, as it does a transition.
  if (dialect.hides && dialect.suspends) delete odds.useDeferredValue;
  // It can leave a reader with the value that its store had before the Activity hid it.
  if (dialect.mayBeHidden && dialect.writes !== false) delete odds.useSyncExternalStore;
  if (dialect.without === 'deferred values') delete odds.useDeferredValue;
  // These two have rows in docs/compatibility.md.
  if (api === 'render') delete odds.useDeferredValue;
  else if (dialect.suspends) delete odds.useInsertionEffect;
  if (api === 'createRoot' && (dialect.throws || dialect.suspends) && !dialect.portable) {
    // A render that React discards leaves its mark on the instance and its queue, and these show it.
    if (dialect.suspends) delete odds.componentWillMount;
    delete odds.componentWillReceiveProps;
    delete odds.contextType;
  }
  // With one transition lane, hidden content takes a new transition along with those that it has missed.
  if (dialect.suspends || dialect.mayBeHidden) delete odds.useTransition;
  // State that depends on which renders there were would show those that React discards.
  if (dialect.discards) delete odds.getDerivedStateFromProps;
  if (dialect.ids && kind === 'function') odds.useId = 60;
  if (dialect.throws && kind === 'class')
    Object.assign(odds, { getDerivedStateFromError: 55, componentDidCatch: 50 });
  if (dialect.portable) {
    // React 15 and 18 themselves disagree on when legacy context gets past a component that does not update.
    delete odds.getChildContext;
    // These exist to show an intermediate screen, and only a concurrent root has one.
    delete odds.useTransition;
    delete odds.useDeferredValue;
  }
  let uses = Object.keys(odds).filter((name) => chance(odds[name]));
  // Under `render()`, React can go on giving old props to a `memo` around a `forwardRef` that has suspended.
  if (api === 'render' && dialect.suspends && uses.includes('memo'))
    uses = uses.filter((name) => name !== 'forwardRef');
  // There React 19.2 keeps the first function.
  if (uses.includes('memo') || uses.includes('forwardRef'))
    uses = uses.filter((name) => name !== 'useEffectEvent');
  // A boundary that recovers by setting state can be kept from showing it, depending on how errors are batched.
  const mayStayBlank = uses.includes('componentDidCatch') && !uses.includes('getDerivedStateFromError');
  if (mayStayBlank && /bare boundaries|follow-up/.test(dialect.without))
    return [...uses, 'getDerivedStateFromError'];
  return dialect.portable && mayStayBlank ? uses.filter((name) => !/^(Pure|should)/.test(name)) : uses;
}

export function chooseTriggers(author, kind, uses) {
  const { dialect, chance, pick, int, some } = author;
  const triggers = [];
  if (kind === 'host') {
    const actions = ['bump', 'bump', 'bump', 'parent', 'keep', 'force', 'stop'];
    // React 15 runs both phases in one batch, and React 18 renders in between.
    const events = dialect.portable ? ['onClick'] : EVENTS;
    if (chance(35)) some(1, 3, () => triggers.push({ when: pick(events), action: pick(actions) }));
    if (dialect.throws && mayThrow(dialect, 'ref') && chance(6))
      triggers.push({ when: pick(['ref', 'onClick']), action: 'throw', at: int(0, 2) });
    return triggers;
  }
  const callbacks = uses.flatMap((name) => CALLBACKS[name] ?? (name.startsWith('component') ? name : []));
  if (dialect.portable) {
    const effects = callbacks.filter((name) =>
      /^(componentDid(Mount|Update)|use(Layout)?Effect)$/.test(name),
    );
    // `getDerivedStateFromProps` would undo the mark, for ever.
    const mayMark = !dialect.suspends && !uses.includes('getDerivedStateFromProps');
    if (effects.length > 0 && mayMark && chance(35)) triggers.push({ when: pick(effects), action: 'mark' });
  } else if (chance(40) && dialect.without !== 'follow-up updates') {
    let places = callbacks.filter((name) => !/^(get|should|useInsertion|useMemo)/.test(name));
    // An update from the render phase shows how often, and at what priority, waiting content is tried.
    if (dialect.level === 19 && (dialect.suspends || dialect.mayBeHidden))
      places = places.filter((name) => !isRenderPhase(name));
    // React lets the state that a discarded render has set leak into the next update.
    const mayDiscard =
      author.api === 'createRoot' && (dialect.throws || dialect.suspends || dialect.mayBeHidden);
    if (kind === 'function' && dialect.modern && !mayDiscard && !uses.includes('useDeferredValue'))
      places.push('render');
    if (kind === 'class') places.push('callback');
    const actions = ['bump', 'bump', 'parent', 'parent', 'keep', 'force'];
    const add = () =>
      triggers.push({ when: pick(places), action: pick(actions), at: pick([undefined, 0, 1, 2]) });
    if (places.length > 0) some(1, 2, add);
  }
  if (dialect.throws && chance(25)) {
    const places = [...callbacks, 'render', 'render', 'constructor'].filter((name) =>
      mayThrow(dialect, name),
    );
    if (places.length > 0) triggers.push({ when: pick(places), action: 'throw', at: int(0, 2) });
  }
  if (dialect.suspends && chance(25)) {
    const action = dialect.level === 19 && kind === 'function' && chance(60) ? 'use' : 'suspend';
    triggers.push({ when: 'render', action, resource: int(0, 1), at: pick([undefined, 0, 1, 2]) });
  }
  return triggers;
}

function mayThrow({ without }, name) {
  if (name === 'componentDidCatch') return false;
  if (without === 'late errors') return name !== 'useEffect clean-up';
  if (without === 'render errors') return !isRenderPhase(name);
  // An error in a commit reaches its boundary as an update.
  return without !== 'follow-up updates' || isRenderPhase(name);
}

const EVENTS = ['onClick', 'onClick', 'onClickCapture'];
const CALLBACKS = {
  shouldComponentUpdate: ['shouldComponentUpdate'],
  getDerivedStateFromProps: ['getDerivedStateFromProps'],
  getSnapshotBeforeUpdate: ['getSnapshotBeforeUpdate'],
  useMemo: ['useMemo'],
  useInsertionEffect: ['useInsertionEffect', 'useInsertionEffect clean-up'],
  useLayoutEffect: ['useLayoutEffect', 'useLayoutEffect clean-up'],
  useEffect: ['useEffect', 'useEffect clean-up'],
};
