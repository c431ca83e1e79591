/**
 * Reads a page of prose so that it can be written back in the encoding that it has, byte for byte.
 */
import { isUtf8 } from 'node:buffer';

export interface Page {
  text: string;
  encode(text: string): Buffer;
  /** Makes new text fit to go into this page. */
  spell(text: string): string;
}

export function decodePage(bytes: Buffer): Page {
  const page = decode(bytes);
  if (page.text.includes('\0') || !page.encode(page.text).equals(bytes))
    throw new Error('its encoding is not known. Save it as UTF-8, or as UTF-16 with a byte order mark.');
  return page;
}

function decode(bytes: Buffer): Page {
  const mark = bytes.length % 2 === 0 ? bytes.toString('hex', 0, 2) : '';
  if (mark === 'fffe') return readAs('utf16le', bytes);
  if (mark === 'feff') {
    const page = readAs('utf16le', Buffer.from(bytes).swap16());
    return { ...page, encode: (text) => page.encode(text).swap16() };
  }
  // ISO-2022 shifts between scripts with escapes, and its seven-bit bytes would pass for UTF-8.
  if (isUtf8(bytes) && !bytes.includes('\x1B$')) return readAs('utf8', bytes);
  // Nothing says which code page this is. Latin-1 keeps every byte, and a reference reads the same in all.
  const spell = (text: string) => text.replace(/\P{ASCII}/gu, (sign) => `&#${sign.codePointAt(0)};`);
  return { ...readAs('latin1', bytes), spell };
}

function readAs(encoding: BufferEncoding, bytes: Buffer): Page {
  return {
    text: bytes.toString(encoding),
    encode: (text) => Buffer.from(text, encoding),
    spell: (text) => text,
  };
}
