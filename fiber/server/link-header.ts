/**
 * Level 19's `onHeaders`: the most urgent hints as a `Link` header, which can reach a browser before any markup.
 *
 * Counterpart: none.
 */
import type { Props } from '../../lib/element/types';

const PARAMETERS =
  'as crossOrigin integrity nonce type fetchPriority referrerPolicy media imageSrcSet imageSizes';

/** Hints that do not fit are left out. The markup has all of them. */
export function linkHeader(hints: Props[], longest = 2000): { Link?: string } {
  let header = '';
  for (const hint of hints) {
    const longer = (header && `${header}, `) + linkOf(hint);
    if (hint.href && longer.length <= longest) header = longer;
  }
  return header ? { Link: header } : {};
}

function linkOf(hint: Props): string {
  const names = PARAMETERS.split(' ').filter((name) => hint[name] != null);
  const parameters = names.map((name) => `; ${name.toLowerCase()}="${encode(hint[name])}"`);
  return `<${encode(hint.href)}>; rel=${hint.rel}${parameters.join('')}`;
}

/** A header holds printable ASCII alone, and no value may end its own brackets or quotes. */
function encode(value: unknown): string {
  return String(value).replace(/[^ -~]|["<>\\]/gu, (character) =>
    encodeURIComponent(/\p{Surrogate}/u.test(character) ? '\ufffd' : character),
  );
}
