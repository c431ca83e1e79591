/**
 * Notices text that someone else has split or joined in place.
 *
 * A highlighter's `splitText` leaves our node with the start of its text, and `normalize()` adds its
 * neighbours' text to it. It is still where we left it, so each text node remembers what we wrote.
 */

const WRITTEN = Symbol();

type OwnText = Node & { [WRITTEN]?: string };

export function noteWritten<T extends OwnText>(node: T, text: string): T {
  node[WRITTEN] = text;
  return node;
}

/** Any other change is a translation in place, which the next write simply replaces. */
export function isSplitOrJoined(node: OwnText): boolean {
  const written = node[WRITTEN];
  if (written === undefined || written.length === (node as Text).length) return false;
  const found = node.nodeValue!;
  return written.startsWith(found) || found.startsWith(written);
}

/** Gives the node its own text again, and removes what was split off. False if that cannot all be found. */
export function restoreText(node: OwnText): boolean {
  let rest = node[WRITTEN]!.slice((node as Text).length);
  node.nodeValue = node[WRITTEN]!;
  const pieces: ChildNode[] = [];
  // The node itself may be the piece that was wrapped.
  let next: (ChildNode & OwnText) | null | undefined = node.nextSibling ?? node.parentNode?.nextSibling;
  for (; rest !== ''; next = next.nextSibling) {
    if (!next || WRITTEN in next || !rest.startsWith(next.textContent!)) return false;
    rest = rest.slice(next.textContent!.length);
    if (next.textContent !== '') pieces.push(next);
  }
  for (const piece of pieces) piece.remove();
  return true;
}
