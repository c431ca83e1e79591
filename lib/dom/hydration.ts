/**
 * Reads server markup, so that an engine can take over its nodes instead of making new ones (see claim.ts).
 *
 * Either kind of markup will do. React 15's comments around text and React 18's between texts are both
 * passed over; only Suspense's markers have a meaning:
 *
 *   <!--$-->content<!--/$-->        <!--$!-->fallback<!--/$-->
 */
import type { Props } from '../element/types';
import { HAS_ACTIONS, NEWER_DOM } from '../level';
import { getAttribute, isEmptyUrl } from './attributes';
import { COMMENT_NODE, TEXT_NODE } from './nodes';
import { styleAttribute } from './styles';
import type { Tag } from './tags';

export const BOUNDARY_START = '$';
export const FALLBACK_START = '$!';
export const BOUNDARY_END = '/$';

export class HydrationMismatch extends Error {
  constructor(expected: string, found: Node | string | null) {
    super(`Hydration failed: the client renders ${expected} where the server has ${describe(found)}.`);
  }
}

/** A page's template often has white space between the container's tag and the markup. */
export function firstClaimableIn(container: Node): Node | null {
  const first = container.firstChild;
  return first?.nodeType === TEXT_NODE && first.nextSibling && !first.nodeValue!.trim()
    ? first.nextSibling
    : first;
}

/** The nodes from a boundary's start marker to its end marker, both included. */
export function boundaryNodes(start: Node): Node[] {
  const nodes: Node[] = [];
  let depth = 0;
  for (let node: Node | null = start; node; node = node.nextSibling) {
    nodes.push(node);
    if (node.nodeType !== COMMENT_NODE) continue;
    if (node.nodeValue![0] === BOUNDARY_START) depth++;
    else if (node.nodeValue === BOUNDARY_END && --depth === 0) break;
  }
  return nodes;
}

/**
 * Compares the server's text with the client's, and says whether it has to be rewritten. A difference
 * is an error under `hydrateRoot`, unless `suppressHydrationWarning` expects it. `hydrate` just reports it.
 */
export function textNeedsPatch(
  node: Node,
  text: string,
  parentProps: Props | null,
  report: Report | null,
): boolean {
  const found = node.textContent!;
  if (found === text || asParsed(found) === asParsed(text)) return false;
  if (parentProps?.suppressHydrationWarning) return true;
  const mismatch = new HydrationMismatch(describe(text), found);
  if (!report) throw mismatch;
  report(mismatch);
  return true;
}

/**
 * For a boundary that the stack engine adopts after its root. Its props or context may have changed in the meantime, and
 * no later update would write those changes, so an attribute that differs is a mismatch like any other.
 */
export function assertSameAttributes(node: Element, tag: Tag, props: Props): void {
  if (props.suppressHydrationWarning) return;
  const compare = (name: string, text: string | null): void => {
    if (node.getAttribute(name) !== text) throw new HydrationMismatch(`another ${name}`, node);
  };
  if (props.style) compare('style', styleAttribute(props.style) || null);
  for (const name in props) {
    const attribute = getAttribute(name, tag.custom);
    // A control's state may be the user's by now.
    if (!attribute || attribute.isProperty || name === 'value') continue;
    if (HAS_ACTIONS && isLeftToServer(name, props)) continue;
    if (NEWER_DOM && isEmptyUrl(tag.name, name, props[name])) continue;
    compare(attribute.name, props[name] == null ? null : attribute.toText(props[name]));
  }
}

/** Beside a function action, each server has its own way to keep the form from navigating. */
export function isLeftToServer(name: string, props: Props): boolean {
  return (
    typeof (props.action ?? props.formAction) === 'function' &&
    /^(form)?(action|encType|method|name|target)$/i.test(name)
  );
}

export type Report = (error: unknown) => void;

/** The HTML parser changes line endings and null characters. */
export function asParsed(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[\0\uFFFD]/g, '');
}

export function describe(found: Node | string | null): string {
  if (found === null) return 'nothing';
  if (typeof found === 'string') return `the text ${JSON.stringify(found)}`;
  if (found.nodeType === COMMENT_NODE) return 'the edge of a Suspense boundary';
  return found.nodeType === TEXT_NODE ? describe(found.nodeValue) : `<${found.nodeName.toLowerCase()}>`;
}
