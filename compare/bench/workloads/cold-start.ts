/**
 * A first visit: a new frame evaluates the renderer's minified files and the feed, and mounts it.
 */
import { makePosts, type Post } from '../apps/posts';
import { adapt } from '../realm/library';
import { createLoader } from '../realm/scripts';
import { describePage, type AppStage } from './app-stage';
import { expectSame, type Trial } from './workload';

/** V8 keeps what it compiled for a text that it has seen, in any frame, so no text is evaluated twice. */
let evaluations = 0;

export function coldStart({ container, scripts }: AppStage): Trial {
  const data = JSON.stringify(makePosts(scripts.cards));
  let page: typeof globalThis;
  let node: HTMLElement;
  let posts: Post[];
  let effects: number;
  const evaluate = (source: string) => page.eval(`${source}\n// ${++evaluations}`);
  return {
    prepare() {
      const frame = document.createElement('iframe');
      container.replaceChildren(frame);
      page = frame.contentWindow as unknown as typeof globalThis;
      page.MessageChannel ??= MessageChannel; // jsdom's frames have none.
      node = page.document.body.appendChild(page.document.createElement('div'));
      posts = page.JSON.parse(data);
      effects = 0;
    },
    run() {
      const library = adapt(scripts.renderer.adapter, evaluate(scripts.renderer.source));
      const { Feed } = createLoader(scripts, library.api!, evaluate)('feed');
      const element = library.createElement(Feed, { posts, onSeen: () => void effects++ });
      library.flush(() => library.createRoot(node).render(element));
      // The pass with layout shows the container, but laying that out does not reach into a frame.
      if (!container.hidden) node.getBoundingClientRect();
    },
    check() {
      expectSame('the number of cards', node.querySelectorAll('article').length, posts.length);
      expectSame('the number of effects that ran', effects, posts.length);
    },
    markup: () => describePage(node),
  };
}
