/**
 * The fiber engine, as the root API sees it. Start reading here, then follow an update:
 *
 *   schedule/updates.ts    gives it a lane and marks the path to the root
 *   schedule/schedule.ts   decides when to render, and hands the finished render to the commit
 *   render/work-loop.ts    builds the next tree, fiber by fiber, with begin-work.ts and complete-work.ts
 *   commit/commit.ts       puts that tree on the page, all at once
 *
 * render/ and commit/ import nothing from each other. What both need is in this folder.
 *
 * Counterpart: legacy/engine.ts.
 */
import { urgently } from '../lib/batching';
import { ClassComponent } from '../lib/component/kinds';
import { DEV } from '../lib/dev';
import { clearContainer } from '../lib/dom/nodes';
import type { Child } from '../lib/element/types';
import type { Container, Engine, EngineRoot, RootOptions } from '../lib/engine';
import { listenToRoot, releaseRoot } from '../lib/events/delegate';
import { HAS_ACTIONS } from '../lib/level';
import { appendUpdate, createUpdate } from '../lib/update-queue';
import { finishForm } from './actions';
import { offerToTools } from './devtools';
import { flushSyncWork, isIdle } from './schedule/schedule';
import { hydrateOnEvents } from './schedule/selective';
import { scheduleUpdate } from './schedule/updates';
import { isHost } from './fiber';
import { createFiberRoot } from './root';

export const fiberEngine: Engine = { name: 'fiber', createRoot, isIdle };

function createRoot(container: Container, options: RootOptions): EngineRoot {
  const root = createFiberRoot(container, options);
  // The first `render()` is on the page when it returns, even inside a batch.
  let mustFlush = !options.concurrent;
  if (mustFlush && !options.hydrate) clearContainer(container);
  if (options.hydrate && options.concurrent) hydrateOnEvents(container);
  listenToRoot(root);
  if (HAS_ACTIONS) root.finishForm = finishForm;
  if (DEV) offerToTools(root);

  function render(element: Child, callback?: (() => void) | null): void {
    const update = createUpdate(element, callback);
    appendUpdate(root, update);
    scheduleUpdate(root.current, update);
    if (!mustFlush) return;
    mustFlush = false;
    flushSyncWork();
  }

  return {
    render,
    unmount() {
      root.isClosed = mustFlush = true;
      if (root.isDehydrated) clearContainer(container);
      root.isDehydrated = false;
      urgently(() => render(null, () => releaseRoot(root)));
    },
    getPublicInstance() {
      const top = root.current.child;
      return top && (isHost(top) || top.tag === ClassComponent) ? top.stateNode : null;
    },
    setContext(context) {
      options.context = context;
    },
  };
}
