/**
 * Stands in for node:worker_threads. tab.ts is the other end, and a tab gets only one message.
 */
const { __twinfoldStart: start, __twinfoldSend: send } = window as unknown as {
  __twinfoldStart: string;
  __twinfoldSend(json: string): void;
};
const given = JSON.parse(start);

export const { workerData } = given;

export const parentPort = {
  on: (_: 'message', listener: (message: unknown) => void) => queueMicrotask(() => listener(given.message)),
  postMessage: (message: unknown) => send(JSON.stringify(message)),
  ref() {},
  unref() {},
};
