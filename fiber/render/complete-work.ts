/**
 * The way up: with its children done, a fiber gets its DOM node or the list of changes to its node, and
 * gathers the flags and lanes below it.
 *
 * New nodes are joined together off the page. Existing nodes are not touched.
 *
 * Counterpart: legacy/instances/dom-component.ts, which writes each change as soon as it finds it.
 */
import { ClassComponent, LazyComponent, Profiler, SuspenseComponent } from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { checkProps } from '../../lib/dom/checks';
import { onlyChildrenDiffer } from '../../lib/dom/content';
import { holdEarlyEdit } from '../../lib/dom/controls/edits';
import { createHostElement } from '../../lib/dom/namespaces';
import { appendNode, createText } from '../../lib/dom/nodes';
import { assertValidProps } from '../../lib/dom/tags';
import { listenToPortal } from '../../lib/events/delegate';
import { ERROR_SKIPS_SIBLINGS, HAS_ACTIVITY, HAS_DOCUMENT_PARTS, HAS_NEW_STRICT_MODE } from '../../lib/level';
import { isHiddenActivity } from '../activity';
import { mayCatch } from '../boundaries';
import {
  DocumentPart,
  HostComponent,
  HostPortal,
  HostText,
  type Fiber,
  type HostFiber,
  type TextFiber,
} from '../fiber';
import {
  ChildDeletion,
  Hydrating,
  MountStrict,
  NeedsUnmount,
  Placement,
  Ref,
  Reshaped,
  ShouldCapture,
} from '../flags';
import { StaticMask, Update } from '../flags';
import { NoLanes } from '../schedule/lanes';
import { forEachHostNode } from '../traverse';
import { completeActivity } from './activity';
import { isGap } from './gaps';
import { assertHydrated, hydrateElement } from './hydration';
import { diffProperties, diffText, setInitialProperties } from './properties';
import { hostContext, popValues, strictMode, work } from './render-state';
import { completeSuspense } from './suspense';
import { captureNextTime } from './throw';

/** Returns true if the fiber has to begin again. */
export function completeWork(fiber: Fiber): boolean {
  const current = fiber.alternate;
  if (fiber.flags & Hydrating) assertHydrated(fiber);
  popValues(fiber);
  if (!ERROR_SKIPS_SIBLINGS && fiber.flags & ShouldCapture && mayCatch(fiber)) captureNextTime(fiber);
  if (fiber.flags & Placement && fiber.tag === LazyComponent) placeThroughChild(fiber);
  // Shared children still carry the flags of an earlier commit, and the copy has their lanes already.
  if (current === null || fiber.child === null || fiber.child !== current.child) bubbleProperties(fiber);
  else if (work.lanes !== work.rootLanes) bubbleLeftoverLanes(fiber);
  if (HAS_ACTIVITY && isHiddenActivity(fiber)) completeActivity(fiber);

  if (HAS_DOCUMENT_PARTS && fiber.tag === DocumentPart) markRef(fiber, current);
  switch (fiber.tag) {
    case HostComponent:
      if (current === null) createElement(fiber);
      else if (current.props !== fiber.props) prepareUpdate(fiber, fiber.alternate!);
      // A component inside a select may have brought the option that its value names.
      else if (fiber.type === 'select' && fiber.subtreeFlags & (Placement | Update)) visitControl(fiber);
      markRef(fiber, current);
      break;
    case HostText:
      if (current === null) createTextNode(fiber);
      else if (current.props !== fiber.props) fiber.flags |= Update;
      break;
    case ClassComponent:
      if (isGap(fiber)) break;
      markRef(fiber, current);
      if ((fiber.flags | fiber.subtreeFlags) & (Placement | ChildDeletion)) fiber.flags |= Reshaped;
      break;
    case HostPortal:
      if (current === null) listenToPortal(work.root!, fiber.stateNode);
      break;
    case SuspenseComponent:
      return completeSuspense(fiber);
    case Profiler:
      if (DEV && fiber.flags & Update)
        fiber.stateNode.duration = performance.now() - fiber.stateNode.startTime;
  }
  return false;
}

/** `subtreeFlags` lets the commit skip a subtree with nothing to do, and `childLanes` the next render. */
function bubbleProperties(fiber: Fiber): void {
  let flags = 0;
  let lanes = NoLanes;
  for (let child = fiber.child; child !== null; child = child.sibling) {
    flags |= child.flags | child.subtreeFlags;
    lanes |= child.lanes | child.childLanes;
  }
  fiber.subtreeFlags = flags;
  fiber.childLanes = lanes;
}

/** In content that was hidden, a discarded render may have left marks that never got as far as this fiber. */
function bubbleLeftoverLanes(fiber: Fiber): void {
  bubbleProperties(fiber);
  fiber.subtreeFlags &= StaticMask;
}

/** React has one fiber for a lazy component, whose nodes are placed before its own effects run. */
function placeThroughChild(lazy: Fiber): void {
  if (lazy.child === null || lazy.child === lazy.alternate?.child) return;
  lazy.flags &= ~Placement;
  lazy.child.flags |= Placement;
}

function createElement(fiber: HostFiber): void {
  const tag = fiber.state;
  assertValidProps(tag, fiber.props);
  if (DEV) checkProps(tag, fiber.props);
  if (fiber.stateNode !== null) {
    if (tag.control !== null && holdEarlyEdit(fiber.stateNode, fiber.props)) visitControl(fiber);
    return hydrateElement(fiber);
  }

  const node = (fiber.stateNode = createHostElement(hostContext._currentValue.document, tag, fiber.props));
  for (let child = fiber.child; child !== null; child = child.sibling)
    forEachHostNode(child, appendNode, node);
  setInitialProperties(fiber);
  if (fiber.props.autoFocus) fiber.flags |= Update;
}

/** Has the commit come by, although no prop has changed. */
function visitControl(fiber: HostFiber): void {
  fiber.updatePayload = [];
  fiber.flags |= Update;
}

/** Unless it has taken over the server's. */
function createTextNode(fiber: TextFiber): void {
  fiber.stateNode ??= createText(hostContext._currentValue.document, fiber.props);
}

function prepareUpdate(fiber: HostFiber, current: HostFiber): void {
  const { state: tag, props } = fiber;
  if (onlyChildrenDiffer(tag, current.props, props)) {
    if (fiber.child === null) fiber.updatePayload = diffText(current.props.children, props.children);
  } else {
    assertValidProps(tag, props);
    if (DEV) checkProps(tag, props);
    fiber.updatePayload = diffProperties(fiber, current.props, props);
  }
  if (fiber.updatePayload !== null) fiber.flags |= Update;
}

function markRef(fiber: Fiber, current: Fiber | null): void {
  if (fiber.ref !== (current === null ? null : current.ref)) fiber.flags |= Ref | NeedsUnmount;
  if (DEV && HAS_NEW_STRICT_MODE && current === null && fiber.ref !== null && strictMode._currentValue)
    fiber.flags |= MountStrict;
}
