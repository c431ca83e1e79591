/**
 * Hostile strings in every place that takes one. Whatever is rendered, on the client or parsed back from
 * the server's markup, must be the tree that was asked for and nothing more.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { property } from './support/check.js';
import { Page } from './support/page.js';
import { getRenderer } from './support/renderers.js';

// prettier-ignore
const PIECES = [
  '<', '>', '&', '"', "'", '`', '=', '/', ' ', '\n', '\\', ';', ':', '$', '.', '$&', 'a', 'é', '😀', '&amp;', '&lt',
  '<b>', '</div>', '</pre>', '</textarea>', '</title>', '<img src=x>', '"><b>', ' x="', '<!--', '-->', '--!>', ']]>',
  '<!-- -->', '<!-- /react-text -->', '<!-- react-text: 1 -->', '<!--$-->', '<!--/$-->', ' data-reactroot=""',
];
const NAMES = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'valueOf', 'prototype'];
const MARKERS = ['data-reactroot', 'data-reactid', 'data-react-checksum'];

const hostile = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 });
const text = fc.oneof({ weight: 6, arbitrary: hostile }, fc.constantFrom(...NAMES), fc.string());
const attributeName = fc.oneof(
  fc.constantFrom('title', 'id', 'data-x', 'aria-label', ...NAMES),
  hostile.map((name) => `x${name}`),
);

const leaf = fc.record({
  tag: fc.constantFrom('div', 'pre', 'textarea', 'x-y', 'listing'),
  attributes: fc.uniqueArray(fc.tuple(attributeName, text), { maxLength: 3, selector: ([name]) => name }),
  style: fc.option(fc.tuple(fc.oneof(fc.constantFrom('content', '--x', ...NAMES), hostile), text), {
    freq: 2,
  }),
  texts: fc.array(text, { maxLength: 3 }),
});

function toElement(React, { tag, attributes, style, texts }) {
  const props = Object.fromEntries(
    style ? [...attributes, ['style', Object.fromEntries([style])]] : attributes,
  );
  if (tag === 'textarea') return React.createElement(tag, { ...props, defaultValue: texts.join('') });
  return React.createElement(tag, props, ...texts);
}

function expectLeaves(container, leaves) {
  const where = container.innerHTML;
  expect(container.querySelectorAll('*'), where).to.have.length(leaves.length + 1);
  expect(container.textContent, where).to.equal(leaves.flatMap(({ texts }) => texts).join(''));
  leaves.forEach(({ tag, attributes, texts }, index) => {
    const node = container.firstChild.children[index];
    expect([node.localName, node.textContent], where).to.eql([tag, texts.join('')]);
    const asked = new Map(attributes.map(([name, value]) => [name.toLowerCase(), value]));
    for (const name of node.getAttributeNames()) {
      if (name !== 'style' && !MARKERS.includes(name))
        expect(node.getAttribute(name), where).to.equal(asked.get(name));
    }
    // A name that is not valid is left out. Every other one must be there.
    for (const [name, value] of asked) {
      if (/^[\w-]+$/.test(name)) expect(node.getAttribute(name), `${name} in ${where}`).to.equal(value);
    }
  });
}

/** Gives `test` a fresh root, and fails on any error that the renderer reports. */
async function withRoot(engine, options, test) {
  const renderer = getRenderer(engine);
  const page = new Page(renderer);
  const errors = [];
  renderer.loop.onError = (error) => errors.push(error);
  const root = renderer.createRoot(page.container, {
    api: 'render',
    onRecoverableError: renderer.loop.onError,
    ...options,
  });
  await test({ renderer, React: renderer.React, container: page.container, root });
  root.unmount();
  await renderer.loop.settle();
  page.close();
  expect(errors).to.eql([]);
}

describe('generated strings', () => {
  const leaves = fc.array(leaf, { minLength: 1, maxLength: 3 });
  const engines = fc.constantFrom('legacy', 'fiber');

  property(
    'stay text when either engine mounts and updates them',
    fc.tuple(engines, leaves, leaves),
    ([engine, ...steps]) =>
      withRoot(engine, {}, ({ React, root, container }) => {
        for (const step of steps) {
          root.render(React.createElement('section', null, ...step.map((each) => toElement(React, each))));
          expectLeaves(container, step);
        }
      }),
  );

  property(
    'stay text in both kinds of server markup, and when that is hydrated and updated',
    fc.tuple(engines, engines, leaves, leaves),
    ([markers, engine, first, second]) =>
      withRoot(engine, { hydrate: true }, ({ React, root, container }) => {
        const tree = (step) =>
          React.createElement('section', null, ...step.map((each) => toElement(React, each)));
        container.innerHTML = React.server.renderToStaticMarkup(tree(first));
        expectLeaves(container, first);
        container.innerHTML = getRenderer(markers).renderToString(tree(first));
        expectLeaves(container, first);
        for (const step of [first, second]) {
          root.render(tree(step));
          expectLeaves(container, step);
        }
      }),
  );

  property(
    'are refused as tag names, unless they make just that one element',
    fc.tuple(engines, hostile),
    ([engine, suffix]) =>
      withRoot(engine, {}, ({ renderer, React, root, container }) => {
        const element = React.createElement(`x${suffix}`);
        const ways = [
          () => root.render(element),
          () => (container.innerHTML = renderer.renderToString(element)),
        ];
        for (const attempt of ways) {
          try {
            attempt();
          } catch (error) {
            expect(suffix, error.message).not.to.match(/^a*$/);
            expect(container.children).to.have.length(0);
            continue;
          }
          expect([...container.querySelectorAll('*')].map((node) => node.localName)).to.eql([element.type]);
          expect(container.textContent).to.equal('');
          root.unmount();
        }
      }),
  );

  const key = fc.oneof(
    fc.constantFrom('a', 'b', '0', '1', '.0', '$a', '.$a', '', null, ...NAMES.slice(0, 3)),
    hostile,
  );
  const row = fc.oneof({ weight: 5, arbitrary: key }, fc.array(key, { maxLength: 3 }));
  const lists = fc.array(fc.array(row, { maxLength: 8 }), { minLength: 2, maxLength: 4 });

  property(
    'are ordinary keys, and a repeated one never corrupts a list',
    fc.tuple(engines, fc.constantFrom('forward', 'minimal'), lists),
    ([engine, moves, steps]) =>
      withRoot(engine, { moves }, ({ React, root, container }) => {
        let before = new Map();
        for (const [step, rows] of steps.entries()) {
          const labels = [];
          const item = (each) => {
            if (Array.isArray(each)) return each.map(item);
            labels.push(`${step}.${labels.length}`);
            return React.createElement('li', { key: each ?? undefined }, labels.at(-1));
          };
          root.render(React.createElement('ul', null, rows.map(item)));
          const nodes = [...container.firstChild.children];
          expect(nodes.map((node) => node.textContent)).to.eql(labels);

          const isUnique = (each) =>
            typeof each === 'string' && rows.indexOf(each) === rows.lastIndexOf(each);
          const nodeAt = (index) => nodes[rows.slice(0, index).flat().length];
          const after = new Map(
            rows.flatMap((each, index) => (isUnique(each) ? [[each, nodeAt(index)]] : [])),
          );
          for (const [name, node] of after) {
            if (before.has(name))
              expect(node === before.get(name), `the row "${name}" keeps its node`).to.equal(true);
          }
          before = after;
        }
      }),
  );
});
