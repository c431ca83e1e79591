/**
 * Realms in jsdom: a worker thread each. In one thread they would share a heap and jsdom's compiled code,
 * and no time limit could stop an endless loop.
 */
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { LIMITS } from '../../limits';
import type { Host, HostPage } from './host';

export type Request = { script: string } | 'heap';
export type Reply = { value: unknown } | { error: string };

export async function startJsdom(): Promise<Host> {
  setFlagsFromString('--expose-gc');
  return {
    name: 'jsdom',
    version: createRequire(import.meta.url)('jsdom/package.json').version,
    openPage,
    async close() {},
  };
}

async function openPage(): Promise<HostPage> {
  const worker = new Worker(new URL('jsdom-worker.js', import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.heapMegabytes },
  });
  let answer: (reply: Reply) => void;
  let death: Reply | undefined;
  worker.on('message', (reply) => answer(reply));
  worker.on('error', (error) => answer((death = { error: String(error?.message ?? error) })));

  /** One request is open at a time. */
  function ask<Value>(request: Request): Promise<Value> {
    return new Promise((resolve, reject) => {
      answer = (reply) => ('error' in reply ? reject(new Error(reply.error)) : resolve(reply.value as Value));
      if (death) answer(death);
      else worker.postMessage(request);
    });
  }

  await ask({ script: '' }); // Loading jsdom must not count against a time limit.
  return {
    evaluate: (script) => ask({ script }),
    heapUsed: () => ask('heap'),
    close: async () => void (await worker.terminate()),
  };
}
