/**
 * Lab links. Everything is in the fragment, which a browser sends to no server.
 *
 * This is a stored format, described in docs/lab.md: a link that was made once must open in every later
 * release. Add optional fields freely, and raise the version only with a reader for the old one.
 */
import type { Moves } from '../../../lib/engine';

export const VIEWS = ['lessons', 'steps', 'lists', 'server', 'race', 'benchmark'] as const;
export type View = (typeof VIEWS)[number];

export type Level = 18 | 19;

export interface Link {
  /** Empty, with no `code`, in a link to a view alone. */
  name: string;
  /** Null when the link only names a built-in scenario. */
  code: string | null;
  moves: Moves;
  view: View;
  /** The update, counted from 1, and the position in it. */
  place: { update: number; position: number } | null;
  /** 18 if it is left out. */
  level?: Level;
  /** A lesson's id. */
  lesson?: string;
}

const VERSION = 1;
export const MAX_LINK_BYTES = 1_000_000;
const TOO_LARGE = 'A link can carry a scenario of up to 1 MB, and this one is larger.';

export async function writeLink({ name, code, moves, view, place, level, lesson }: Link): Promise<string> {
  const fields = new URLSearchParams({
    v: String(VERSION),
    ...((name || code !== null) && { name, moves }),
    view,
  });
  if (lesson) fields.set('lesson', lesson);
  if (level === 19) fields.set('level', '19');
  if (place) fields.set('at', `${place.update}.${place.position}`);
  if (code !== null) fields.set('code', await pack(code));
  return `#${fields}`;
}

/** Gives null when there is no fragment, and throws an error for the visitor when it cannot be read. */
export async function readLink(fragment: string): Promise<Link | null> {
  if (fragment.length <= 1) return null;
  const fields = new URLSearchParams(fragment.slice(1));
  const version = Number(fields.get('v'));
  if (version > VERSION) {
    throw new Error(`This link has format ${version}, from a newer lab. Update Twinfold to open it.`);
  }
  if (version !== VERSION) throw new Error('This is not a lab link: it has no format version ("v=1").');
  const code = fields.get('code');
  const at = /^([1-9]\d*)\.(\d+)$/.exec(fields.get('at') ?? '');
  const lesson = fields.get('lesson')?.slice(0, 100);
  return {
    name: fields.get('name')?.slice(0, 100) ?? '',
    code: code === null ? null : await unpack(code),
    moves: fields.get('moves') === 'minimal' ? 'minimal' : 'forward',
    view: VIEWS.find((view) => view === fields.get('view')) ?? (lesson ? 'lessons' : 'steps'),
    place: at && { update: Number(at[1]), position: Number(at[2]) },
    ...(fields.get('level') === '19' && { level: 19 }),
    ...(lesson && { lesson }),
  };
}

/** The zlib form of deflate ends in a checksum, so a link that lost its tail is noticed. */
async function pack(code: string): Promise<string> {
  const plain = new Blob([code]);
  if (plain.size > MAX_LINK_BYTES) throw new Error(TOO_LARGE);
  const packed = await new Response(
    plain.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(text: string): Promise<string> {
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
    for (let read = await reader.read(); !read.done && size <= MAX_LINK_BYTES; read = await reader.read()) {
      chunks.push(read.value);
      size += read.value.length;
    }
  } catch (cause) {
    throw new Error(
      'The scenario in this link is damaged. The link was probably cut short when it was copied.',
      {
        cause,
      },
    );
  }
  if (size > MAX_LINK_BYTES) throw new Error(TOO_LARGE);
  return new Blob(chunks).text();
}
