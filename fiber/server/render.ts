/**
 * The walk. Going down, each element gives the one child to look at next, and leaves a step for whatever
 * must follow it. When there is no child, the latest step is taken.
 *
 * Counterpart: legacy/markup/write-children.ts, which recurses through `mountComponent`.
 */
import { isThenable, portalOnServerError } from '../../lib/component/errors';
import * as kinds from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { isHole, isText, toArray } from '../../lib/element/child';
import { checkKeys } from '../../lib/element/key-checks';
import { turn } from '../../lib/element/tree-position';
import {
  ELEMENT,
  PORTAL,
  type Child,
  type Props,
  type ReactElement,
  type UserValue,
} from '../../lib/element/types';
import { HAS_ACTIVITY, HAS_DOCUMENT_PARTS } from '../../lib/level';
import { renderClass, renderFunction } from './components';
import { writeElementOrPart } from './document';
import { writeElement, writeText } from './elements';
import { provide } from './scope';
import { enterBoundary, queueFallback, suspend } from './suspense';
import { AfterTag, Task } from './task';

/** Runs until the task is done, or until it meets a boundary: then it gives the task of the content. */
export function renderTask(task: Task): Task | null {
  const { steps } = task;
  let child: UserValue = task.child;
  task.child = null;
  for (;;) {
    while (child?.$$typeof === ELEMENT) {
      if (DEV) task.scope = { ...task.scope, ancestry: { type: child.type, outer: task.scope.ancestry } };
      if (HAS_DOCUMENT_PARTS && typeof child.type === 'string') {
        child = writeElementOrPart(task, child.type, child.props);
        if (child instanceof Task) return child;
      } else if (typeof child.type === 'string') child = writeElement(task, child.type, child.props);
      else {
        const kind = kinds.kindOf(child.type);
        if (kind === kinds.SuspenseComponent) return enterBoundary(task, child.props);
        child = renderComponent(task, child, kind);
      }
    }
    if (isText(child)) writeText(task, '' + child);
    else if (!isHole(child)) enterList(task, child);
    if (steps.length === 0) return null;
    child = takeStep(task);
  }
}

/** Gives the next child, if this step has one. */
function takeStep(task: Task): Child {
  const { steps } = task;
  const step = steps[steps.length - 1];
  if (typeof step === 'string') {
    task.html += step;
    task.ending = AfterTag;
  } else if (step.list === null) queueFallback(task, step);
  else if (step.index < step.list.length) {
    task.scope = step.scope;
    task.position = turn(step.position, step.index, step.list.length);
    return step.list[step.index++];
  }
  steps.pop();
  return null;
}

function enterList(task: Task, children: UserValue): void {
  if (children.$$typeof === PORTAL) throw portalOnServerError();
  const list = toArray(children);
  if (DEV) checkKeys(list);
  task.steps.push({ list, index: 0, scope: task.scope, position: task.position });
}

function renderComponent(task: Task, element: ReactElement, kind: kinds.Kind): Child {
  const { type, props } = element;
  try {
    if (kind <= kinds.ContextConsumer) return renderFunction(task, element, kind);
    if (kind === kinds.ClassComponent) return renderClass(task, type, props);
  } catch (thrown) {
    if (!isThenable(thrown)) throw thrown;
    suspend(task, element, thrown);
    return null;
  }
  if (kind === kinds.ContextProvider) task.scope = provide(task.scope, type._context, props.value);
  if (DEV && kind === kinds.Mode) task.scope = { ...task.scope, isStrict: true };
  if (HAS_ACTIVITY && kind === kinds.ActivityComponent) return enterActivity(task, props);
  return props.children;
}

/** Hidden content is left for the client to render. */
function enterActivity(task: Task, props: Props): Child {
  if (props.mode === 'hidden') return null;
  if (task.request.hasMarkers) {
    task.html += '<!--&-->';
    task.ending = AfterTag;
    task.steps.push('<!--/&-->');
  }
  return props.children;
}
