/**
 * Realms in Chromium: a browser context each, and so a process each.
 */
import type { Browser, CDPSession } from 'playwright-core';
import { explainLaunch, launchChromium } from '../../chromium';
import { InputError } from '../../input-error';
import type { Host, HostPage } from './host';

/** The page is answered from here and every other request is refused, so nothing reaches a network. */
const ADDRESS = 'https://twinfold.invalid/';
const PAGE = {
  contentType: 'text/html',
  body: '<!doctype html><meta charset="utf-8"><title>Benchmark</title><body>',
  // Isolation sharpens `performance.now()` from 100 to 5 microseconds.
  headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
};
const KEY = { type: 'rawKeyDown', key: 'a', code: 'KeyA', windowsVirtualKeyCode: 65 } as const;

export interface ChromiumPage extends HostPage {
  session: CDPSession;
}

export async function startChromium(v8Flags: string[] = []): Promise<Host> {
  const flags = ['--disable-gpu', `--js-flags=${['--expose-gc', ...v8Flags].join(' ')}`];
  const browser = await launchChromium(flags).catch(explainLaunch);
  const lost = new AbortController();
  browser.on('disconnected', () =>
    lost.abort(new InputError('Chromium was closed before the run ended, so no report was written.')),
  );
  return {
    name: 'Chromium',
    lost: lost.signal,
    version: browser.version(),
    openPage: () => openPage(browser),
    close: () => browser.close(),
  };
}

async function openPage(browser: Browser): Promise<ChromiumPage> {
  const context = await browser.newContext();
  await context.route('**', (route) =>
    route.request().url() === ADDRESS ? route.fulfill(PAGE) : route.abort(),
  );
  const page = await context.newPage();
  await page.goto(ADDRESS);
  const session = await context.newCDPSession(page);
  return {
    session,
    async evaluate(expression) {
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error((result.description ?? exceptionDetails.text).split('\n')[0]);
      return result.value;
    },
    heapUsed: () => weighSnapshot(session),
    pressKey: async () => void (await session.send('Input.dispatchKeyEvent', KEY)),
    close: () => context.close(),
  };
}

/** Adds up the live objects. The heap's own counter would include compiled code and the gaps between objects. */
async function weighSnapshot(session: CDPSession): Promise<number> {
  let text = '';
  const gather = ({ chunk }: { chunk: string }) => (text += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', gather);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', gather);
  const { snapshot, nodes, strings } = JSON.parse(text);
  const fields: string[] = snapshot.meta.node_fields;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  const typeNames: string[] = snapshot.meta.node_types[type];
  let bytes = 0;
  for (let start = 0; start < nodes.length; start += fields.length) {
    if (isWeighed(typeNames[nodes[start + type]], strings[nodes[start + name]])) bytes += nodes[start + size];
  }
  return bytes;
}

/**
 * Left out are what the compilers made, and the browser's own objects, such as DOM nodes. V8 files with the latter
 * the arrays where objects keep their further properties, and those do count.
 */
function isWeighed(type: string, name: string): boolean {
  return type === 'native' ? name === 'system / PropertyArray' : type !== 'code';
}
