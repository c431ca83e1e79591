/**
 * Describes instances and the calls on them as trace events. Production builds hold none of this.
 *
 * While someone is listening, the methods of the recursion are wrapped to report their calls and returns.
 * At other times they run bare, since each wrapper would cost a frame of the call stack.
 *
 * Counterpart: fiber/trace.ts.
 */
import { nameOf } from '../lib/component/kinds';
import { isHole, isText } from '../lib/element/child';
import { CONSUMER, LAZY, PORTAL, PROVIDER, Profiler, StrictMode, type UserValue } from '../lib/element/types';
import { emit, traceId, tracing, type TraceDetail, type TraceNode } from '../lib/trace';
import type { TraceReason, TraceVisit } from '../lib/trace';
import { describeList } from '../lib/trace-list';
import { describeQueue, describeVisit, type Inputs } from '../lib/trace-visit';
import { isElement } from './instances/inspect';
import type { Instance } from './instances/instance';
import { tracedClasses } from './instances/instantiate';
import { nameOf as nameOfChild } from './instances/key-paths';
import { EMPTY, TEXT } from './instances/text-component';
import { inputsOf } from './trace-inputs';

const METHODS = [
  'mountComponent',
  'receiveComponent',
  'unmountComponent',
  '_updateRenderedComponent',
  '_updateDOMChildren',
  'mountChildren',
  'updateChildren',
  'settle',
];

let unwrap: (() => void)[] = [];
/** Instances that have gained or lost a child since they were last described. */
const outdated = new Set<Instance>();
/** The instance that has been entered and has yet to show whether it renders, as it was on entry. */
let deciding: { instance: Instance; before: Inputs | null; known: TraceReason[] } | null = null;

export function traceTransaction(
  name: string | false,
  stage: 'open' | 'close' | 'done',
  wrapper: string | false | null,
) {
  if (tracing && unwrap.length === 0) wrapMethods();
  if (!tracing) {
    for (const undo of unwrap) undo();
    unwrap = [];
    outdated.clear();
    deciding = null;
    return;
  }
  const file = name === 'ReactReconcileTransaction' ? 'updates/reconcile-transaction' : 'updates/dirty-queue';
  trace(file, { kind: 'transaction', name: name || '', stage, wrapper: wrapper || null }, [...outdated]);
}

/** `passed` is the first argument of a call. For a return, it says whether the method threw. */
export function traceCall(
  kind: 'call' | 'return',
  file: string,
  method: string,
  instance: Instance,
  passed?: { argument: unknown } | 'threw',
): void {
  if (method.endsWith('mountComponent') && instance.parent !== null) outdated.add(instance.parent);
  // A component that returns without a call on its child has kept its last result.
  const visit = takeVisit(kind === 'call' || passed === 'threw' || !('mountOrder' in instance));
  const input = typeof passed === 'object' && describeInput(method, instance, passed.argument);
  if (kind === 'call' && method === 'mountComponent') deciding = { instance, before: null, known: [] };
  if (kind === 'call' && method === 'receiveComponent')
    deciding = { instance, before: inputsOf(instance), known: reasonsOnEntry(instance) };
  trace(file, { kind, method, node: traceId(instance), ...(input && { input }) }, [instance], visit);
}

export function traceEnqueue(instance: Instance): void {
  const updates = describeQueue(inputsOf(instance).queue);
  trace('updates/dirty-queue', { kind: 'enqueue', node: traceId(instance), updates }, [instance]);
}

export function traceFlush(batch: Instance[]): void {
  trace('updates/dirty-queue', { kind: 'flush', queue: [...new Set(batch)].map(traceId) });
}

export function traceThrow(source: Instance, boundary: Instance | null, suspended: boolean): void {
  const detail = {
    kind: 'throw',
    node: traceId(source),
    boundary: boundary && traceId(boundary),
    suspended,
  } as const;
  trace(suspended ? 'recovery/suspension' : 'recovery/boundary', detail, [source], takeVisit(true));
  if (boundary && !suspended) deciding = { instance: boundary, before: inputsOf(boundary), known: ['error'] };
}

/** `matches` and `stays` cover the end of the list. With neither, nothing has moved. */
export function traceChildList(
  list: Instance,
  old: readonly Instance[],
  matches: number[],
  stays: ArrayLike<number>,
) {
  const next = list.listChildren();
  const kept = next.length - matches.length;
  const item = (child: Instance) => ({
    label: keyOf(child) ?? String(child.name).replace(/^.*#/s, ''),
    keyed: keyOf(child) !== null,
  });
  const after = next.map((child, index) => ({
    item: item(child),
    oldIndex: index < kept ? index : old[matches[index - kept]] === child ? matches[index - kept] : -1,
    stays: index < kept || stays[index - kept] === 1,
    replaces: matches[index - kept],
  }));
  const file = kept === old.length && kept === next.length ? 'instances/children' : 'instances/reorder';
  for (const event of describeList(traceId(list), list.scope.root.options.moves, old.map(item), after)) {
    trace(file, event, event.kind === 'list' ? [list] : []);
  }
}

function trace(file: string, detail: TraceDetail, changed: Instance[] = [], visit?: TraceVisit): void {
  for (const instance of changed) outdated.delete(instance);
  emit({
    ...detail,
    engine: 'legacy',
    source: `legacy/${file}.ts`,
    nodes: changed.map(describe),
    ...(visit && { visit }),
  });
}

function takeVisit(didRender: boolean): TraceVisit | undefined {
  if (deciding === null) return;
  const { instance, before, known } = deciding;
  deciding = null;
  const visit = describeVisit(traceId(instance), before, inputsOf(instance), didRender, known);
  // A boundary that takes its error in a later flush has done nothing yet.
  return known.includes('error') && !visit.reasons.includes('state') ? undefined : visit;
}

function reasonsOnEntry(instance: Instance): TraceReason[] {
  if (instance.type === instance.scope.root) return ['root'];
  return 'awaited' in instance && instance.awaited !== null ? ['retry'] : [];
}

function describeInput(method: string, instance: Instance, argument: unknown): 'none' | 'same' | false {
  if (method === 'receiveComponent') return argument === instance.element && 'same';
  if (method === '_updateRenderedComponent')
    return argument === instance.listChildren()[0]?.element && 'same';
  return /^(mount|update)Children$/.test(method) && [argument].flat().every(isHole) && 'none';
}

function wrapMethods(): void {
  for (const [file, { prototype }] of tracedClasses()) {
    for (const method of METHODS.filter((name) => Object.hasOwn(prototype, name))) {
      const bare: (...args: unknown[]) => unknown = Reflect.get(prototype, method);
      unwrap.push(() => Reflect.set(prototype, method, bare));
      Reflect.set(prototype, method, function (this: Instance, ...args: unknown[]): unknown {
        if (tracing) traceCall('call', file, method, this, { argument: args[0] });
        let ending: 'threw' | undefined = 'threw';
        try {
          const result = bare.apply(this, args);
          ending = undefined;
          return result;
        } finally {
          if (tracing) traceCall('return', file, method, this, ending);
        }
      });
    }
  }
}

function describe(instance: Instance): TraceNode {
  const { type, element, parent } = instance;
  const content = type === TEXT ? element : isElement(instance) ? instance.element.props.children : null;
  const isComposite = 'mountOrder' in instance;
  return {
    id: traceId(instance),
    kind: isComposite ? 'ReactCompositeComponent' : instance.constructor.name.replace(/^_|\d+$/g, ''),
    name: nameInstance(instance),
    key: keyOf(instance),
    text: isText(content) ? String(content) : null,
    children: instance.listChildren().map(traceId),
    parent: parent && traceId(parent),
    domID: instance._domID || undefined,
  };
}

function keyOf({ element }: Instance): string | null {
  const name = nameOfChild(element, 0);
  return typeof name === 'string' ? name : null;
}

function nameInstance({ type, element, scope, name }: Instance): string {
  if (type === scope.root) return '#root';
  if (type === TEXT) return '#text';
  if (type === EMPTY) return '#empty';
  if (type === null) return name === 0 ? 'Content' : 'Fallback'; // The two sides of a Suspense boundary.
  return isPortal(element) ? 'Portal' : nameType(type);
}

function isPortal(child: UserValue): boolean {
  return child?.$$typeof === PORTAL;
}

function nameType(type: UserValue): string {
  if (type?.$$typeof === PROVIDER) return 'Provider';
  if (type?.$$typeof === LAZY) return 'Lazy';
  if (type === StrictMode) return 'StrictMode';
  if (type === Profiler) return 'Profiler';
  return nameOf(type) ?? (type?.$$typeof === CONSUMER ? 'Consumer' : 'Fragment');
}
