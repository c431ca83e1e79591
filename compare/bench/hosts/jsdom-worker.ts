/**
 * The thread that holds one jsdom page, for jsdom.ts.
 */
import { getHeapStatistics } from 'node:v8';
import { runInContext } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import { openPage } from '../../run/page';
import type { Reply, Request } from './jsdom';

const port = parentPort!;
const { context } = openPage({ onConsole() {}, onError: fail });
process.on('unhandledRejection', fail);

port.on('message', async (request: Request) => {
  try {
    const value =
      request === 'heap' ? getHeapStatistics().used_heap_size : await runInContext(request.script, context);
    port.postMessage({ value } satisfies Reply);
  } catch (error) {
    port.postMessage({ error: messageOf(error) } satisfies Reply);
  }
});

/** Ends the thread with an error that can cross to the main one, which an error from the page cannot. */
function fail(error: unknown): void {
  process.nextTick(() => {
    throw new Error(messageOf(error));
  });
}

function messageOf(error: unknown): string {
  return String((error as Error)?.message ?? error);
}
