/**
 * Work shaped like a real app's: hooks, many kinds of component and props, events, hydration and a cold start.
 */
import { makePosts } from '../apps/posts';
import type { Root } from '../realm/library';
import { COMPONENT_LIBRARY } from '../realm/scripts';
import { appWorkload, type AppStage } from './app-stage';
import { coldStart } from './cold-start';
import { expectSame, type Trial, type Workload } from './workload';

const app = (id: string, title: string, start: (stage: AppStage) => Trial | null) =>
  appWorkload({ id, title, group: 'app' }, start);

export const APP_GROUP: Workload[] = [
  app('feed-mount', 'mount a feed', (stage) => {
    const feed = openFeed(stage);
    return mounting(stage, feed.element, () => feed.expect(feed.posts.length));
  }),
  app('feed-like', 'like a post', likePost),
  app('feed-theme', 'switch the theme', switchTheme),
  app('feed-filter', 'filter the feed', filterFeed),
  app('feed-refresh', 'refresh every post', refreshFeed),
  app('form-mount', 'mount a form', (stage) =>
    mounting(
      stage,
      () => stage.library.createElement(stage.load('form').Form, null),
      () => expectCount(stage, 'input, select, textarea', 100),
    ),
  ),
  app('form-type', 'type in a form', typeInForm),
  app('hydrate', 'hydrate the feed', hydrateFeed),
  app('library', 'mount a library screen', (stage) => {
    if (!stage.scripts.modules[COMPONENT_LIBRARY]) return null;
    const element = () => stage.library.createElement(stage.load('settings').Settings, null);
    return mounting(stage, element, () => expectCount(stage, '[role=radio][aria-labelledby]', 36));
  }),
  app('cold-start', 'cold start', coldStart),
];

/** Counts the cards' effects, so that a renderer cannot leave them until the clock has stopped. */
function openFeed(stage: AppStage) {
  const { Feed } = stage.load('feed');
  const first = makePosts(stage.scripts.cards);
  let effects = 0;
  const onSeen = () => void effects++;
  return {
    posts: first,
    element: (posts = first) => stage.library.createElement(Feed, { posts, onSeen }),
    forgetEffects: () => void (effects = 0),
    expect(newEffects: number) {
      expectCount(stage, 'article', first.length);
      expectSame('the number of effects that ran', effects, newEffects);
      effects = 0;
    },
  };
}

/** Each iteration starts a new root. Effects may set state, so it ends when the renderer is idle. */
function mounting({ library, container }: AppStage, element: () => unknown, check: () => void): Trial {
  let root: Root | undefined;
  function clear(): void {
    library.flush(() => root?.unmount());
    container.textContent = '';
  }
  return {
    prepare: clear,
    run() {
      const node = container.appendChild(document.createElement('div'));
      library.flush(() => (root = library.createRoot(node)).render(element()));
      return library.whenIdle();
    },
    check,
    dispose: clear,
  };
}

/** Mounts `element` once. Each iteration is then one update, flushed at once. */
function updating(
  { library, container }: AppStage,
  element: unknown,
  { prepare, update, check }: Pick<Trial, 'prepare' | 'check'> & { update(root: Root): void },
): Trial {
  const root = library.createRoot(container);
  library.flush(() => root.render(element));
  return { prepare, run: () => library.flush(() => update(root)), check, dispose: () => root.unmount() };
}

function likePost(stage: AppStage): Trial {
  const feed = openFeed(stage);
  let clicks = 0;
  let button: HTMLElement;
  return updating(stage, feed.element(), {
    prepare() {
      // A post is liked and then unliked, so that the list of likes does not grow.
      button = find(stage, `[data-id="${1 + (((clicks++ >> 1) * 37) % feed.posts.length)}"] [name=like]`);
      feed.forgetEffects();
    },
    update: () => button.click(),
    check() {
      expectSame('aria-pressed', button.getAttribute('aria-pressed'), String(clicks % 2 === 1));
      feed.expect(1);
    },
  });
}

function switchTheme(stage: AppStage): Trial {
  let isDark = false;
  let button: HTMLElement;
  return updating(stage, openFeed(stage).element(), {
    prepare() {
      isDark = !isDark;
      button = find(stage, '[name=theme]');
    },
    update: () => button.click(),
    check: () => expectCount(stage, `article .button.${isDark ? 'dark' : 'light'}`, 2 * stage.scripts.cards),
  });
}

/** Takes two thirds of the cards out and brings them back, so that every iteration does the same work. */
function filterFeed(stage: AppStage): Trial {
  const feed = openFeed(stage);
  let checkbox: HTMLElement;
  const trial = updating(stage, feed.element(), {
    prepare() {
      checkbox = find(stage, '[name=verified]');
      feed.forgetEffects();
    },
    update: () => checkbox.click(),
    check: () => feed.expect((2 * feed.posts.length) / 3),
  });
  return {
    ...trial,
    run() {
      trial.run();
      trial.run();
    },
  };
}

/** As after a fetch: every post is a new object, so `memo` saves nothing, and little has changed. */
function refreshFeed(stage: AppStage): Trial {
  const feed = openFeed(stage);
  let { posts } = feed;
  return updating(stage, feed.element(), {
    prepare: () => (posts = posts.map((post) => ({ ...post, minutes: 1 + (post.minutes % 59) }))),
    update: (root) => root.render(feed.element(posts)),
    check() {
      const times = Array.from(stage.container.querySelectorAll('time'), (time) => time.textContent);
      expectSame('the times', times.join(), posts.map(({ minutes }) => `${minutes} min`).join());
    },
  });
}

function typeInForm(stage: AppStage): Trial {
  // React watches an input's own `value` property, which a real key does not go through.
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;
  let text = '';
  let input: HTMLElement;
  return updating(stage, stage.library.createElement(stage.load('form').Form, null), {
    prepare() {
      text = text.length < 20 ? `${text}a` : 'A';
      setValue.call((input = find(stage, 'input')), text);
    },
    update: () => input.dispatchEvent(new Event('input', { bubbles: true })),
    check: () => expectSame('the greeting', find(stage, 'output').textContent, `Hello, ${text}`),
  });
}

/** Each renderer takes over the markup that its own server renderer wrote. */
function hydrateFeed(stage: AppStage): Trial | null {
  const { library, container } = stage;
  const { hydrate, loadServer } = library;
  if (!hydrate || !loadServer) return null;
  const feed = openFeed(stage);
  const html = loadServer()(feed.element());
  const lastButton = () => find(stage, 'article:last-child button');
  let root: Root | undefined;
  let node: HTMLElement;
  let served: HTMLElement;
  return {
    prepare() {
      library.flush(() => root?.unmount());
      container.replaceChildren((node = document.createElement('div')));
      node.innerHTML = html;
      served = lastButton();
    },
    run() {
      library.flush(() => (root = hydrate(node, feed.element())));
      return library.whenIdle();
    },
    check() {
      feed.expect(feed.posts.length);
      expectSame("whether the server's nodes were kept", lastButton() === served, true);
    },
    dispose: () => root?.unmount(),
  };
}

function find({ container }: AppStage, selector: string): HTMLElement {
  return container.querySelector(selector)!;
}

function expectCount({ container }: AppStage, selector: string, count: number): void {
  expectSame(`the number of ${selector}`, container.querySelectorAll(selector).length, count);
}
