/**
 * Stands in for run/page.ts, with the tab's own window. A step here is over only when the page is laid out.
 */
import type { UserValue } from '../../../lib/element/types';
import { keepHistoryInPage } from '../../app/history';
import type { Page, PageListeners } from '../../run/page';
import { trackTasks } from '../../run/tasks';
import { format } from './inspect';
import { setImmediate as nextTask, setTimeout as sleep } from './timer-promises';

const CONSOLE_METHODS = ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table', 'trace'] as const;
/** Each layout can make an observer change the page again. */
const MOST_LAYOUTS = 10;
const LONGEST_LOAD = 2000;
const requestFrame = window.requestAnimationFrame.bind(window);

export function openPage({ onConsole, onError }: PageListeners): Omit<Page, 'context'> {
  for (const method of CONSOLE_METHODS)
    console[method] = (...values: unknown[]) => onConsole(`${method}: ${format(...values)}`);
  window.addEventListener('error', ({ error, message }) => {
    // The browser's note that it put some resize callbacks off until the next frame.
    if (!message.startsWith('ResizeObserver loop')) onError(error ?? new Error(message));
  });
  Object.assign(window, { global: window, process: { env: { NODE_ENV: 'development' } } });
  keepHistoryInPage();

  const tasks = trackTasks(window as UserValue, onError);
  let hasChanged = false;
  const noteChange = () => (hasChanged = true);
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(noteChange).observe(document, everything);

  async function settle(isIdle: () => boolean): Promise<void> {
    await tasks.settle(isIdle);
    for (let layouts = 0; hasChanged && layouts < MOST_LAYOUTS; layouts++) {
      hasChanged = false;
      await layOut();
      await tasks.settle(isIdle);
    }
  }

  return {
    window: window as UserValue,
    container: document.getElementById('root')!,
    tasks: { ...tasks, settle },
    loaded: Promise.resolve(),
    close: tasks.cancelAll,
  };
}

/** Images, fonts and CSS animations take real time, which would differ from one engine to the next. */
async function layOut(): Promise<void> {
  const images = [...document.images].filter((image) => !image.complete && image.loading !== 'lazy');
  const loads = images.map((image) => image.decode());
  await Promise.race([Promise.allSettled([...loads, document.fonts.ready]), sleep(LONGEST_LOAD)]);
  for (const animation of document.getAnimations()) {
    if (animation.playbackRate && animation.effect?.getComputedTiming().endTime !== Infinity)
      animation.finish();
  }
  // Resizes are reported within a frame, and intersections some time before the next.
  for (let frame = 0; frame < 2; frame++) await new Promise(requestFrame);
  await nextTask();
}
