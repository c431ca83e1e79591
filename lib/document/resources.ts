/**
 * Style sheets, styles, async scripts and hints on a page. The page itself is the record of which are there, so
 * those from the server or from another copy count too.
 *
 * A sheet starts to load when it is first rendered, but with a `media` that matches nothing. The commit gives it
 * its own, so it restyles the page together with the content that it is for.
 */
import { documentOf } from '../dom/namespaces';
import { insertNode } from '../dom/nodes';
import type { Props } from '../element/types';
import type { Container } from '../engine';
import { actQueue } from '../shared';
import { resourceProps, selectorOf } from './parts';
import { createPart, writeProps } from './write';

/** The script in fiber/server/scripts.ts reads and writes `_loading` too. */
type Resource = HTMLElement & { _loading?: Promise<void> | null };

const NO_MEDIA = 'not all';
const LONGEST_WAIT_MS = 60_000;

export function addResource(container: Container, type: string, props: Props): Element {
  const node = findOrInsert(container, type, props);
  if (node.getAttribute('media') === NO_MEDIA) writeProps(node, { media: NO_MEDIA }, { media: props.media });
  return node;
}

/** Starts to load a part that is a style sheet. Gives a promise until it has loaded, failed or taken too long. */
export function loadSheet(container: Container, props: Props): Promise<void> | null | undefined {
  const { rel, href, crossOrigin, integrity, media, referrerPolicy } = props;
  if (rel !== 'stylesheet') return null;
  const parked = { ...resourceProps('link', props), media: NO_MEDIA };
  const sheet = findOrInsert(container, 'link', parked, () => {
    // By itself, a sheet that matches nothing would be fetched last.
    const hint = { rel: 'preload', as: 'style', href, crossOrigin, integrity, media, referrerPolicy };
    findOrInsert(container, 'link', hint);
  });
  const applies = !media || documentOf(container).defaultView?.matchMedia?.(media).matches !== false;
  // As in React, a test inside `act` does not wait: its DOM may never load anything.
  return applies && !actQueue.current ? sheet._loading : null;
}

function findOrInsert(container: Container, type: string, props: Props, beforeInsert?: () => void): Resource {
  const document = documentOf(container);
  const precedence = props['data-precedence'];
  // A shadow root has styles of its own.
  const top = container.getRootNode() as ShadowRoot;
  const isInShadow = precedence != null && top.nodeName === '#document-fragment' && top.mode;
  const scope = isInShadow ? top : document;
  const found = scope.querySelector<Resource>(selectorOf(type, props));
  if (found) return found;

  beforeInsert?.();
  const node: Resource = createPart(document, type, props);
  if (props.rel === 'stylesheet') {
    node._loading = new Promise((resolve) => {
      const stopWaiting = (node.onload = node.onerror = () => resolve(void (node._loading = null)));
      if (!actQueue.current) document.defaultView?.setTimeout(stopWaiting, LONGEST_WAIT_MS);
    });
  }
  const parent = isInShadow ? top : document.head;
  if (precedence == null) insertNode(parent, node, null);
  else {
    // After the last of its precedence. A precedence that is new comes after all the others.
    const sheets = [...scope.querySelectorAll<HTMLElement>('[data-precedence]')].reverse();
    const previous = sheets.find((sheet) => sheet.dataset.precedence === precedence) ?? sheets[0];
    insertNode(previous?.parentNode ?? parent, node, previous ? previous.nextSibling : parent.firstChild);
  }
  return node;
}
