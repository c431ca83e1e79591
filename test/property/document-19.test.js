/**
 * Generated trees with parts of the document in them. After each step, once the style sheets have loaded, both
 * engines have React 19.2's head and body.
 */
import fc from 'fast-check';
import { withoutMarkers } from '../behaviour/suite.js';
import { createWindow, loadReact } from '../support/oracles.js';
import { loadTwinfold } from '../support/twinfold.js';
import { property } from './support/check.js';
import { EventLoop, finishMicrotasks } from './support/event-loop.js';
import { expectSameLog } from './support/logs.js';
import { isHidden } from './support/page.js';

const PLAYS_PER_WINDOW = 100;
const PRECEDENCES = ['low', 'high', 'low', 'other'];

/** Each gives a type and props. `n` is the node's own number, `t` the step's, and `url` makes an address. */
const LEAVES = {
  title: (n, t) => ['title', { children: `title ${n} ${t}`, lang: t % 2 ? 'en' : undefined }],
  meta: (n, t) => ['meta', { name: n ? `m${n}` : 'viewport', content: `${t}` }],
  charset: () => ['meta', { charSet: 'utf-8' }],
  microdata: (n, t) => ['meta', { itemProp: `p${n}`, content: `${t}` }],
  icon: (n, t, url) => ['link', { rel: 'icon', href: url(n + t) }],
  'watched link': (n, t, url) => ['link', { rel: 'icon', href: url(`plain${n + t}`), onLoad() {} }],
  sheet: (n, t, url) => ['link', { rel: 'stylesheet', href: url(`${n}.css`), precedence: PRECEDENCES[n] }],
  'changing sheet': (n, t, url) => LEAVES.sheet((n + t) % 4, t, url),
  'plain sheet': (n, t, url) => ['link', { rel: 'stylesheet', href: url(`plain${n}.css`) }],
  style: (n) => ['style', { href: `s${n}`, precedence: PRECEDENCES[n], children: `.s${n}{}` }],
  'changing style': (n, t) => LEAVES.style((n + t) % 4),
  'plain style': (n, t) => ['style', { children: `.p${n + t}{}` }],
  script: (n, t, url) => ['script', { async: true, src: url(`${n + (t % 2)}.js`) }],
  icons: (n, t) => ['svg', { children: (h) => h('title', null, `icon ${t}`) }],
  element: (n, t) => ['b', { children: `${n} ${t}` }],
};

const number = fc.nat(3);
/** A node is left out of the steps whose `t` is its `goneAt`. */
const common = { n: number, goneAt: fc.nat(6) };
const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(tie('node'), { minLength: 1, maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.record({ kind: fc.constantFrom('text', ...Object.keys(LEAVES)), ...common }) },
    {
      weight: 2,
      arbitrary: fc.record({
        kind: fc.constantFrom('div', 'component', 'reversible', 'suspense'),
        ...common,
        inside: tie('nodes'),
      }),
    },
  ),
}));
const programs = fc.record({
  tree: nodes,
  // With these for its head, the root is the document itself.
  head: fc.option(
    fc.array(
      fc.record({ kind: fc.constantFrom('title', 'meta', 'sheet', 'style', 'plain style'), ...common }),
      { maxLength: 3 },
    ),
    { freq: 2 },
  ),
  first: number,
  steps: fc.array(
    fc.record({ does: fc.constantFrom('render', 'render', 'render', 'transition', 'unmount'), t: number }),
    { maxLength: 4 },
  ),
});

describe('generated parts of the document, at level 19', () => {
  let react, engines;
  const open = () => void ([react, ...engines] = ['React 19', 'fiber', 'legacy'].map(createSubject));
  const close = () => [react, ...engines].forEach(({ window }) => window.close());
  before(open);
  after(close);

  for (const hydrates of [false, true]) {
    const title = hydrates
      ? "have React's markup, and hydrate to its page"
      : "mount, update and unmount as React's do";
    property(title, programs, async (program) => {
      // A jsdom window holds on to every document that it has parsed, and slows down.
      if (react.plays === PLAYS_PER_WINDOW) {
        close();
        open();
      }
      const expected = await play(react, program, hydrates);
      // React 19.2 cannot hydrate its own markup for a title between two texts: see docs/compatibility.md.
      if (/text \dtext /.test(expected[0]) && expected.some((line) => line.includes('error #418'))) return;
      for (const subject of engines)
        expectSameLog({ [react.name]: expected, [subject.name]: await play(subject, program, hydrates) });
    });
  }
});

function createSubject(name) {
  const subject = { name, window: createWindow(), loop: new EventLoop(), plays: 0 };
  const globals = { ...subject.loop.globals, window: subject.window };
  if (name === 'React 19') return { ...subject, React: loadReact('19.2', subject.window, { globals }) };
  const React = loadTwinfold(19, { mode: 'production', globals });
  React.setSchedulerHost({ now: globals.performance.now, post: globals.setImmediate });
  return { ...subject, React, engine: name };
}

async function play(subject, program, hydrates) {
  const { React, window, loop, engine } = subject;
  const log = [];
  // React remembers addresses from one document to the next.
  const folder = `/${subject.plays++}/`;
  const write = (line) => log.push(line.replaceAll(folder, ''));
  const app = createApp(React, program, (name) => folder + name);
  loop.onError = (error) => write(`ERROR ${error.stack}`);
  const options = { engine, onRecoverableError: loop.onError, onUncaughtError: loop.onError };

  const markup = hydrates ? React.server.renderToString(app(program.first), { engine }) : '';
  write(`MARKUP ${withoutMarkers(markup)}`);
  const html = hydrates && program.head ? markup : `<title>old</title><main>${markup}</main>`;
  const document = new window.DOMParser().parseFromString(html, 'text/html');
  const container = program.head ? document : document.body.firstChild;
  const loaded = new Set();
  const inAnyOrder = hasInBoundary(
    program.tree,
    hydrates ? /^((changing )?sheet|title|meta|charset|icon)$/ : /^(changing )?sheet/,
  );
  let root;
  for (const { does, t } of [{ does: hydrates ? 'hydrate' : 'render', t: program.first }, ...program.steps]) {
    write(`STEP ${does} t=${t}`);
    const render = () => (root ??= React.createRoot(container, options)).render(app(t));
    if (does === 'hydrate') root = React.hydrateRoot(container, app(t), options);
    else if (does === 'render') render();
    else if (does === 'transition') React.startTransition(render);
    else root = void root?.unmount();
    await loadEverything(subject, document, loaded);
    write(describePage(document, inAnyOrder));
    // A new root clears away the resources that the server has put in it, and React does not add them again.
    if (hydrates && !root) break;
  }
  root?.unmount();
  await loop.settle();
  return log;
}

/**
 * Leaves out what has a row in docs/compatibility.md: a sheet's hint, the hiding of metadata, how hoisted nodes
 * interleave with the nodes around them, and perhaps their own order. Titles come first.
 */
function describePage(parent, inAnyOrder) {
  const [hoisted, others] = [[], []];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE) others.push(node.data);
    if (node.nodeType !== node.ELEMENT_NODE || node.getAttribute('as') === 'style') continue;
    const { localName: type } = node;
    const staysInPlace = node.hasAttribute('itemprop') || node.getAttribute('href')?.includes('plain');
    const isHoisted =
      (/^(title|meta|link|script)$/.test(type) && !staysInPlace) || node.hasAttribute('data-precedence');
    if (isHidden(node) && !isHoisted) continue;
    const names = node.getAttributeNames().filter((name) => !/^(style|data-react.*)$/.test(name));
    const attributes = names.sort().map((name) => ` ${name}="${node.getAttribute(name)}"`);
    const html = `<${type}${attributes.join('')}>${describePage(node, inAnyOrder)}</${type}>`;
    (isHoisted && /^(head|main)$/.test(parent.localName) ? hoisted : others).push(html);
  }
  const isTitle = (html) => html.startsWith('<title');
  hoisted.sort(inAnyOrder ? undefined : (a, b) => isTitle(b) - isTitle(a));
  return [...others, ...hoisted].join('');
}

function hasInBoundary(list, kinds, isInside) {
  return list.some(({ kind, inside }) =>
    inside ? hasInBoundary(inside, kinds, isInside || kind === 'suspense') : isInside && kinds.test(kind),
  );
}

function createApp(React, { tree, head }, url) {
  const h = React.createElement;
  const Component = ({ children }) => children;
  const buildAll = (list, t) => list.map((node, key) => (node.goneAt === t ? null : build(node, key, t)));
  function build({ kind, n, inside }, key, t) {
    if (kind === 'text') return `text ${n + t}`;
    if (kind in LEAVES) {
      const [type, { children, ...props }] = LEAVES[kind](n, t, url);
      return h(type, { key, ...props }, typeof children === 'function' ? children(h) : children);
    }
    const children = buildAll(inside, t);
    if (kind === 'suspense') return h(React.Suspense, { key, fallback: 'wait' }, children);
    if (kind === 'reversible' && t % 2) children.reverse();
    return h(kind === 'div' ? kind : Component, { key }, children);
  }
  // The rule keeps the root from being empty, which to React is as good as new.
  return (t) =>
    head
      ? h(
          'html',
          { lang: t % 2 ? 'en' : undefined },
          h('head', null, buildAll(head, t)),
          h('body', { className: `t${t}` }, buildAll(tree, t)),
        )
      : [buildAll(tree, t), h('hr', { key: 'end' })];
}

/** Every link loads before any timer runs, so nobody gives up on one. */
async function loadEverything({ loop, window }, document, loaded) {
  do {
    for (await finishMicrotasks(); loop.tasks.length > 0; await finishMicrotasks()) await loop.runTask();
    const links = [...document.getElementsByTagName('link')].filter((link) => !loaded.has(link));
    for (const link of links) loaded.add(link) && link.dispatchEvent(new window.Event('load'));
    if (links.length > 0) loop.tasks.push(() => {});
  } while (await loop.runTask());
}
