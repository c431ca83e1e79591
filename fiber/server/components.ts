/**
 * Calls a component once and forgets it. The server never updates, so only state that a component sets on
 * itself before it has rendered counts, and no effect, ref or callback runs.
 *
 * Counterpart: legacy/markup/server.ts mounts the same instances as the client does.
 */
import type { ClassInstance } from '../../lib/component/component';
import type { Kind } from '../../lib/component/kinds';
import { extendContext, maskContext } from '../../lib/component/legacy-context';
import * as lifecycle from '../../lib/component/lifecycle';
import { refOf, withoutRef } from '../../lib/component/refs';
import { applyChange, createUpdater, type StateChange } from '../../lib/component/state';
import { setStrict } from '../../lib/component/strict-mode';
import { DEV } from '../../lib/dev';
import { serverId, turn } from '../../lib/element/tree-position';
import type { Child, Props, ReactElement, UserValue } from '../../lib/element/types';
import { refuseStoreOnServer } from '../../lib/hooks/external-store';
import { release, renderWithHooks } from '../../lib/hooks/render';
import { releaseState } from '../../lib/hooks/state';
import type { HookHost } from '../../lib/hooks/types';
import { replay } from '../../lib/hooks/use';
import { HAS_ADDED_HOOKS, HAS_USE, REF_IS_A_PROP } from '../../lib/level';
import { readContext } from './scope';
import type { Task } from './task';

export function renderFunction(task: Task, element: ReactElement, kind: Kind): Child {
  task.tag = kind;
  task.type = element.type;
  task.props = element.props;
  task.ref = refOf(element);
  if (DEV) setStrict(task.scope.isStrict === true);
  if (HAS_USE && task.thenables) {
    replay({ thenables: task.thenables });
    task.thenables = undefined;
  }
  const rendered = renderWithHooks(hookHost, task, null, task.scope.legacyContext);
  if (rendered.hooks !== null) releaseState(rendered.hooks);
  // A component that took an id is a step in the path, or its only child would get the same id.
  if (rendered.idCount > 0) task.position = turn(task.position, 0, 1);
  return release(rendered);
}

export function renderClass(task: Task, type: UserValue, props: Props): Child {
  const { scope } = task;
  if (REF_IS_A_PROP) props = withoutRef(props);
  const context =
    type.contextType == null ? maskContext(type, scope.legacyContext) : readContext(scope, type.contextType);
  if (DEV) setStrict(scope.isStrict === true);
  const instance = lifecycle.constructInstance(type, props, context, updater);
  instance.state = lifecycle.deriveState(type, props, instance.state);
  if (lifecycle.hasWillMount(instance)) runWillMount(type, instance);

  const children = lifecycle.renderInstance(type, instance);
  const legacyContext = extendContext(type, instance, scope.legacyContext);
  if (legacyContext !== scope.legacyContext) task.scope = { ...scope, legacyContext };
  return children;
}

/** All that the server knows of an instance is the list of its changes, and only for this long. */
function runWillMount(type: UserValue, instance: ClassInstance): void {
  const changes: StateChange[] = (instance._reactInternals = []);
  const lastState = instance.state;
  lifecycle.callWillMount(type, instance);
  instance._reactInternals = null;
  // Assigning to `this.state` counts as the last change, and replaces the others.
  if (instance.state !== lastState) return;
  for (const change of changes)
    instance.state = applyChange(instance, instance.state, change, instance.props);
}

const updater = /* @__PURE__ */ createUpdater<StateChange[]>((changes, change) => changes.push(change), {
  isMounted: () => false,
  findNode: () => null,
  listRendered: () => [],
  contextBelow: () => ({}),
});

const hookHost: HookHost<Task> = {
  reader: () => ({ lanes: 0, lastSerial: 0, skippedLanes: 0 }),
  schedule() {},
  isSettled: () => false,
  readContext: (task, context) => readContext(task.scope, context),
  createId: (task, nth) => serverId(task.request.identifierPrefix, task.position, nth),
  isServerView: () => true,
  assertOnClient: refuseStoreOnServer,
};

if (HAS_ADDED_HOOKS) hookHost.deferMount = () => true;
