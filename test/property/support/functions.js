/**
 * A function component that calls the hooks named in `uses`, and reports every call.
 */
import { ADDED_HOOKS } from './added.js';
import { buildResult } from './elements.js';

const EFFECTS = ['useInsertionEffect', 'useLayoutEffect', 'useEffect'];

export function defineFunction(run, uses) {
  const { React } = run;

  function Stateless({ node, t, parent }) {
    run.called(node, 'render', { t, owner: parent });
    return buildResult(run, node.children, { t, note: '', owner: parent });
  }

  function WithHooks(props, ref) {
    const { node } = props;
    const owner = (React.useRef(null).current ??= { id: node.id, parent: props.parent, cache: new Map() });
    owner.isRendering = true;
    const { t, note } = useInputs(run, uses, props, owner);
    owner.isRendering = false;
    const report = (name) => run.called(node, name, { t, owner });
    const reportLatest = uses.has('useEffectEvent') ? React.useEffectEvent(report) : report;
    const dependencies = uses.has('everyRender') ? undefined : [t];
    report('render');
    if (uses.has('useMemo')) React.useMemo(() => report('useMemo'), dependencies);
    for (const name of EFFECTS.filter((effect) => uses.has(effect))) {
      // An insertion effect is cleaned up before the new function is there: see docs/compatibility.md.
      const tell = name === 'useInsertionEffect' ? report : reportLatest;
      React[name](() => {
        run.owners.add(owner);
        tell(name);
        run.opened(owner, name);
        let isOpen = true;
        return () => {
          run.closed(owner, name);
          // React 18 can call a clean-up twice around Suspense. The fault tests see to it that the engines do not.
          if (!isOpen && run.renderer.isOracle) return;
          isOpen = false;
          tell(`${name} clean-up`);
        };
      }, dependencies);
    }
    if ((uses.has('forwardRef') || uses.has('refProp')) && uses.has('useImperativeHandle')) {
      React.useImperativeHandle(
        uses.has('forwardRef') ? ref : props.ref,
        () => (report('useImperativeHandle'), { owner }),
        dependencies,
      );
    }
    return buildResult(run, node.children, { t, note, owner });
  }

  if (uses.size === 0) return Stateless;
  const type = uses.has('forwardRef') ? React.forwardRef(WithHooks) : WithHooks;
  return uses.has('memo') ? React.memo(type) : type;
}

/** Adds state, context and the store to the `t` in props, and gives `owner` its way to update that state. */
function useInputs(run, uses, props, owner) {
  const { node } = props;
  const { React, store } = run;
  // A lazy component has two fibers here and one in React, which shifts when an updater can be tried early.
  const isLazy = uses.has('lazy');
  // So does a change of context in React 19, which marks fewer readers: see docs/compatibility.md.
  const isQuiet =
    isLazy || (run.program.level === 19 && (uses.has('useContext') || uses.has('use(context)')));
  // React also tries an updater as soon as it is given one, even after unmounting. That call has no effect.
  const bump = (count) => (
    owner.isRendering && !isQuiet && run.called(node, 'reducer', { t: count }),
    count + 1
  );
  const initial = run.countAtMount(node.id);
  const [mark, setMark] = React.useState('');
  const [count, setCount] = uses.has('useState') ? React.useState(initial) : [0];
  const reduce = (total, action) => (action === 'bump' ? bump(total) : total);
  const [total, dispatch] = uses.has('useReducer') ? React.useReducer(reduce, initial) : [0];
  const [isPending, startTransition] = uses.has('useTransition') ? React.useTransition() : [false];

  const apply = (action) => {
    if (action === 'bump') setCount?.(bump);
    // React keeps an update that changes nothing, and may later render for it: see docs/compatibility.md.
    else if (run.api === 'render' && !isLazy) setCount?.((same) => same);
    dispatch?.(action);
  };
  run.connect(owner, (action, seen) => {
    if (action === 'mark') setMark(`m${seen}`);
    else if (startTransition && action === 'bump' && !run.inRender) startTransition(() => apply(action));
    else apply(action);
  });

  let t = props.t + count + total;
  for (const name in ADDED_HOOKS) if (uses.has(name)) t += ADDED_HOOKS[name].call(run, props, owner);
  if (uses.has('useContext')) t += React.useContext(run.context);
  if (uses.has('useSyncExternalStore'))
    t += React.useSyncExternalStore(store.subscribe, store.read, store.read);
  if (uses.has('useDeferredValue')) t = React.useDeferredValue(t);
  const id = uses.has('useId') ? React.useId() : '';
  if (id) run.ids.push(id);
  return { t, note: `${mark}${isPending ? ' pending' : ''}${id}` };
}
