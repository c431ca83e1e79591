/**
 * Talks to the global hook that Fast Refresh and React DevTools share.
 *
 * Both install the hook before the app runs, and both accept a renderer at any time after that. So nothing
 * happens until the first root is made, and importing the library has no side effect.
 */
import { flushSync } from '../batching';
import type { Child, UserValue } from '../element/types';
import type { Container, EngineRoot } from '../engine';
import { currentDispatcher } from '../shared';
import { version } from '../level';
import { didRender, recordCalls } from './hooks';
import { Mirror, editing } from './mirror';
import { didCatch, latest, refreshTree, setRefreshHandler, type Edit } from './refresh';
import { attachTools, tools, type Tree } from './seam';

/** A root as the tools see it. They read `current` and `containerInfo`. */
class WatchedRoot extends Mirror {
  /** The element that the app last asked for. If the root is empty nonetheless, it has failed. */
  wanted: Child = null;
  isClosed = false;
  /** A call to `render` has not been reported yet. */
  isAwaited = false;
  isQueued = false;
  render: EngineRoot['render'] = null!;
}

const offered = new WeakMap<Container, Tree>();
const roots = new Set<WatchedRoot>();
let hook: UserValue = null;
let rendererID = 0;

/** An engine calls this as it makes a root. A user's own engine does not, and the tools leave it alone. */
export function offerTree<Unit extends object>(container: Container, tree: Tree<Unit>): void {
  if (connect()) offered.set(container, tree);
}

export function watchRoot(container: Container, engineRoot: EngineRoot): void {
  const tree = offered.get(container);
  if (tree === undefined) return;
  offered.delete(container);
  const root = new WatchedRoot(container, tree);
  const { render, unmount } = engineRoot;
  roots.add(root);

  engineRoot.render = root.render = (element, callback) => {
    announce(root, element);
    render(element, callback);
  };
  engineRoot.unmount = () => {
    announce(root, null);
    root.isClosed = true;
    roots.delete(root);
    report(root);
    unmount();
  };
}

function connect(): boolean {
  const found = (globalThis as UserValue).__REACT_DEVTOOLS_GLOBAL_HOOK__;
  if (!found?.supportsFiber || found.isDisabled) return false;
  if (tools !== null) return true;
  hook = found;
  if (hasDevTools()) recordCalls();
  attachTools({ latest, didRender, didCatch, didCommit });
  rendererID = hook.inject({
    bundleType: 1, // Development.
    version,
    reconcilerVersion: version,
    rendererPackageName: 'twinfold',
    currentDispatcherRef: currentDispatcher,
    setRefreshHandler,
    scheduleRefresh: (root: WatchedRoot, edit: Edit) => flushSync(() => refreshTree(root.tree, edit)),
    scheduleRoot: (root: WatchedRoot, element: Child) => flushSync(() => root.render(element)),
    ...editing,
  });
  return true;
}

function announce(root: WatchedRoot, element: Child): void {
  root.wanted = element;
  root.isAwaited = true;
  hook.onScheduleFiberRoot?.(rendererID, root, element);
}

/**
 * Fast Refresh needs to hear only that a root has filled or emptied. DevTools wants every change, and costs a
 * walk of the tree, so a run of commits is reported once.
 */
function didCommit(container?: Container): void {
  for (const root of roots) {
    if (root.tree.hasOwnCommits ? root.containerInfo !== container : container) continue;
    const isEmpty = root.tree.shown() == null;
    if (isEmpty !== root.isEmpty || (isEmpty && root.isAwaited)) report(root);
    else if (hasDevTools() && !isEmpty && !root.isQueued) {
      root.isQueued = true;
      Promise.resolve().then(() => root.isQueued && report(root));
    }
  }
}

function report(root: WatchedRoot): void {
  const shown = root.isClosed ? null : root.tree.shown();
  root.isAwaited = root.isQueued = false;
  try {
    root.update(shown, hasDevTools());
    hook.onCommitFiberRoot(rendererID, root, undefined, shown == null && root.wanted != null);
  } catch (error) {
    console.error('A developer tool failed to read the tree. The app is not affected.', error);
  }
}

/** The hook that Fast Refresh installs by itself has no such member. */
function hasDevTools(): boolean {
  return hook.rendererInterfaces !== undefined;
}
