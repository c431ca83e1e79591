/**
 * Describes fibers and the work on them as trace events. Production builds hold none of this.
 *
 * Counterpart: legacy/trace.ts.
 */
import { ClassComponent, MemoComponent, Mode, nameOf } from '../lib/component/kinds';
import { isText } from '../lib/element/child';
import { emit, traceId, type FiberPhase, type TraceDetail, type TraceNode } from '../lib/trace';
import type { TraceReason, TraceVisit } from '../lib/trace';
import { describeList } from '../lib/trace-list';
import { describeQueue, describeVisit } from '../lib/trace-visit';
import { work } from './render/render-state';
import * as lanes from './schedule/lanes';
import { HostComponent, HostPortal, HostRoot, HostText, isFunctionFiber, isHidden } from './fiber';
import type { Fiber } from './fiber';
import * as flags from './flags';
import { rootOf, type FiberRoot } from './root';
import { inputsOf } from './trace-inputs';

const TAGS = [
  'FunctionComponent',
  'ForwardRef',
  'MemoComponent',
  'LazyComponent',
  'ContextConsumer',
  'ClassComponent',
  'ContextProvider',
  'Fragment',
  'Mode',
  'Profiler',
  'SuspenseComponent',
  'HostComponent',
  'HostText',
  'HostPortal',
  'HostRoot',
  'OffscreenComponent',
  'DehydratedFragment',
];

/** The props that each `memo` fiber was last handed. */
const handed = new WeakMap<Fiber, Fiber['props']>();

/** `file` is a path from this folder, without its ending. */
export function trace(
  file: string,
  detail: TraceDetail,
  changed: (Fiber | null)[] = [],
  visit?: TraceVisit,
): void {
  const nodes = changed.flatMap((fiber) => (fiber ? describe(fiber) : []));
  emit({ ...detail, engine: 'fiber', source: `fiber/${file}.ts`, nodes, ...(visit && { visit }) });
}

export function traceSchedule(fiber: Fiber, lane: number): void {
  const path: (Fiber | null)[] = [];
  for (let at: Fiber | null = fiber; at !== null; at = at.return) path.push(at, at.alternate);
  const updates = describeQueue(inputsOf(currentCopyOf(fiber), nameLanes).queue);
  trace(
    'schedule/updates',
    { kind: 'schedule', node: traceId(fiber), lanes: nameLanes(lane), updates },
    path,
  );
}

export function traceStart({ current }: FiberRoot, taken: number, sliced: boolean): void {
  const next = current.alternate!;
  const roots = { current: traceId(current), workInProgress: traceId(next) };
  trace('render/work-loop', { kind: 'start', ...roots, lanes: nameLanes(taken), sliced }, [current, next]);
}

export function traceBegin(fiber: Fiber): void {
  const isShared = fiber.child === fiber.alternate?.child;
  const children = isShared ? [] : childrenOf(fiber);
  const bailout = bailedOut(fiber, children) && (isShared ? 'skip' : 'pass');
  // A Suspense boundary makes its content's fiber ready without beginning it.
  const hidden = children.flatMap((child) => (isHidden(child) ? childrenOf(child) : []));
  const changed = [fiber, ...children, ...children.map((child) => child.alternate), ...hidden];
  for (const child of children) if (child.tag === MemoComponent) handed.set(child, child.props);
  const detail = { kind: 'beginWork', node: traceId(fiber), bailout } as const;
  trace('render/begin-work', detail, changed, visitOf(fiber, !bailout));
}

export function traceFiber(kind: 'completeWork' | 'unwind', fiber: Fiber): void {
  trace(kind === 'unwind' ? 'render/throw' : 'render/complete-work', { kind, node: traceId(fiber) }, [fiber]);
}

export function traceChildList(parent: Fiber, firstOld: Fiber | null): void {
  const before = siblingsFrom(firstOld);
  const positions = new Map(before.map((fiber, position) => [fiber, position]));
  const item = ({ key, index }: Fiber) => ({ label: key ?? String(index), keyed: key !== null });
  const children = childrenOf(parent);
  const after = children.map((fiber) => ({
    item: item(fiber),
    oldIndex: positions.get(fiber.alternate!) ?? -1,
    stays: (fiber.flags & flags.Placement) === 0,
  }));
  for (const event of describeList(traceId(parent), work.root!.options.moves, before.map(item), after)) {
    trace('render/children', event, event.kind === 'list' ? [parent, ...children] : []);
  }
}

export function traceThrow(file: string, source: Fiber, boundary: Fiber | null, suspended: boolean): void {
  const taker = boundary === null || boundary.tag === HostRoot ? null : traceId(boundary);
  const detail = { kind: 'throw', node: traceId(source), boundary: taker, suspended } as const;
  trace(file, detail, [source], file.startsWith('render/') ? visitOf(source, true) : undefined);
}

export function traceEffectList(firstEffect: Fiber | null): void {
  const effects: Fiber[] = [];
  for (let fiber = firstEffect; fiber !== null; fiber = fiber.nextEffect) effects.push(fiber);
  trace('commit/commit', { kind: 'effectList', effects: effects.map(traceId) }, effects);
}

export function tracePhase(file: string, phase: FiberPhase): void {
  trace(file, { kind: 'phase', phase });
}

export function traceEffect(file: string, phase: FiberPhase, fiber: Fiber): void {
  const subject = fiber.flags & flags.Deletion ? 'commit/deletion' : file;
  trace(subject, { kind: 'effect', phase, node: traceId(fiber) }, [fiber]);
}

export function traceSwap(finished: Fiber): void {
  trace('commit/commit', { kind: 'swap', current: traceId(finished) }, [finished]);
}

function visitOf(fiber: Fiber, didRender: boolean): TraceVisit {
  const current = fiber.alternate;
  const known: TraceReason[] = [];
  if (fiber.tag === ClassComponent && fiber.flags & flags.DidCapture) known.push('error');
  if (current !== null && current.flags & flags.Suspended) known.push('retry');
  const after = inputsOf(fiber, nameLanes, handed.get(fiber));
  return describeVisit(traceId(fiber), current && inputsOf(current, nameLanes), after, didRender, known);
}

/** The other copy may be a render behind, and would list updates that are long done. */
function currentCopyOf(fiber: Fiber): Fiber {
  const path: Fiber[] = [];
  for (let at = fiber; at.return !== null; at = at.return) path.push(at);
  let current: Fiber | undefined = rootOf(fiber)?.current;
  for (const step of path.reverse())
    current &&= childrenOf(current).find((child) => child === step || child === step.alternate);
  return current ?? fiber;
}

/** Judged by the result, so that `beginWork` need not keep a record for the trace. */
function bailedOut(fiber: Fiber, children: Fiber[]): boolean {
  if (fiber.alternate === null) return false;
  if (isFunctionFiber(fiber) || fiber.tag === ClassComponent)
    return (fiber.flags & flags.PerformedWork) === 0;
  const isSame = (each: Fiber) => each.props === each.alternate?.props;
  return isSame(fiber) && fiber.deletions === null && children.every(isSame);
}

function describe(fiber: Fiber): TraceNode {
  const { tag } = fiber;
  const content = tag === HostText ? fiber.props : tag === HostComponent ? fiber.props?.children : null;
  return {
    id: traceId(fiber),
    kind: TAGS[tag],
    name: nameFiber(fiber),
    key: fiber.key,
    text: isText(content) ? String(content) : null,
    children: childrenOf(fiber).map(traceId),
    parent: fiber.return && traceId(fiber.return),
    alternate: fiber.alternate && traceId(fiber.alternate),
    flags: nameFlags(fiber.flags),
    lanes: nameLanes(fiber.lanes),
    childLanes: nameLanes(fiber.childLanes),
    updatePayload: tag === HostComponent ? (fiber.updatePayload?.map(asJson) ?? null) : null,
  };
}

function nameFiber({ tag, type }: Fiber): string {
  if (tag === HostRoot) return '#root';
  if (tag === HostText) return '#text';
  if (tag === Mode) return 'StrictMode';
  return (tag !== HostPortal && nameOf(type)) || TAGS[tag].replace(/^Host|^Context|Component$/, '');
}

/** The static flags are left out: they describe the fiber, and ask nothing of this commit. */
function nameFlags(bits: number): string[] {
  return nameBits(bits & ~flags.StaticMask, flags);
}

function nameLanes(bits: number): string[] {
  return nameBits(bits, lanes);
}

/** The names that a module exports for single bits, lowest first. */
function nameBits(bits: number, module: Record<string, unknown>): string[] {
  const names: string[] = [];
  for (let rest = bits; rest !== 0; rest &= rest - 1) {
    const name = Object.keys(module).find((key) => module[key] === (rest & -rest));
    if (name) names.push(name);
  }
  return names;
}

function asJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? typeof value;
  } catch {
    return typeof value;
  }
}

function childrenOf(parent: Fiber): Fiber[] {
  return siblingsFrom(parent.child);
}

function siblingsFrom(fiber: Fiber | null): Fiber[] {
  const list: Fiber[] = [];
  for (; fiber !== null; fiber = fiber.sibling) list.push(fiber);
  return list;
}
