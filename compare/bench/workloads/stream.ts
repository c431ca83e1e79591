/**
 * The feed, streamed: a sixth of the cards in the shell, and the rest in ten boundaries whose data comes after it.
 */
import { makePosts, type Post } from '../apps/posts';
import { appWorkload, describePage, type AppStage } from './app-stage';
import { expectSame, range, type Trial, type Workload } from './workload';

const PAGES = 10;

export const STREAMS: Workload[] = [
  appWorkload({ id: 'stream-shell', title: 'stream to the shell', group: 'stream' }, (stage) =>
    streamFeed(stage, 'shell'),
  ),
  appWorkload({ id: 'stream-end', title: 'stream to the end', group: 'stream' }, (stage) =>
    streamFeed(stage, 'end'),
  ),
];

function streamFeed({ library, load, scripts }: AppStage, until: 'shell' | 'end'): Trial | null {
  const renderToStream = library.loadStream?.();
  if (!renderToStream) return null;
  const posts = makePosts(scripts.cards);
  const pageSize = posts.length / (PAGES + 2);
  const page = (index: number) => posts.slice(index * pageSize, (index + 1) * pageSize);
  let pages: ReturnType<typeof pending>[];
  let chunks: Uint8Array[];
  let reader: ReadableStreamDefaultReader<Uint8Array>;

  async function readShell(): Promise<void> {
    const props = { first: [...page(0), ...page(1)], pages: pages.map(({ read }) => read) };
    reader = (await renderToStream!(library.createElement(load('feed').PagedFeed, props))).getReader();
    chunks.push((await reader.read()).value!);
  }

  async function readRest(): Promise<void> {
    for (const { arrive } of pages) arrive();
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  }

  function html(): string {
    const decoder = new TextDecoder();
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
  }

  return {
    prepare() {
      chunks = [];
      pages = range(PAGES).map((index) => pending(page(index + 2)));
    },
    run: until === 'shell' ? readShell : () => readShell().then(readRest),
    finish: until === 'shell' ? readRest : undefined,
    check() {
      const text = html();
      expectSame('the number of cards', text.split('<article').length - 1, posts.length);
      expectSame('the number of fallbacks', text.split('Loading…').length - 1, PAGES);
    },
    // Each renderer has its own wrappers and scripts for what comes late, so only the cards are compared.
    markup() {
      const parsed = document.createElement('div');
      parsed.innerHTML = html();
      const cards = Array.from(parsed.querySelectorAll('article'));
      parsed.replaceChildren(...cards.sort((a, b) => Number(a.dataset.id) - Number(b.dataset.id)));
      return describePage(parsed);
    },
  };
}

/** Data that suspends whoever reads it before it arrives. */
function pending(posts: Post[]) {
  let hasArrived = false;
  let wake: () => void;
  const arrival = new Promise<void>((resolve) => (wake = resolve));
  return {
    read(): Post[] {
      if (!hasArrived) throw arrival;
      return posts;
    },
    arrive() {
      hasArrived = true;
      wake();
    },
  };
}
