/**
 * Packs files as npm does: a gzipped tar archive with everything under `package/`.
 *
 * The same files always give the same archive, so writing it again does not upset a lock file.
 */
import { gzipSync } from 'node:zlib';

export type Files = Map<string, string>;

const BLOCK = 512;
/** Some tools take a time of zero for a missing one. */
const MODIFIED = Date.UTC(2000, 0) / 1000;

export function packTarball(files: Files): Buffer {
  const blocks = [...files].flatMap(([path, text]) => {
    const body = Buffer.from(text);
    return [header(`package/${path}`, body.length), body, Buffer.alloc(-body.length & (BLOCK - 1))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level: 9 });
}

/** A POSIX ustar header for a plain file. */
function header(path: string, size: number): Buffer {
  if (Buffer.byteLength(path) > 100) throw new Error(`The path ${path} is too long for a tar header.`);
  const octal = (value: number, digits: number) => `${value.toString(8).padStart(digits, '0')}\0`;
  const block = Buffer.alloc(BLOCK);
  block.write(path);
  block.write(octal(0o644, 7) + octal(0, 7) + octal(0, 7) + octal(size, 11) + octal(MODIFIED, 11), 100);
  block.write('0', 156);
  block.write('ustar\x0000', 257);
  // The checksum counts its own field as spaces.
  block.fill(' ', 148, 156);
  const checksum = block.reduce((sum, byte) => sum + byte);
  block.write(octal(checksum, 6), 148);
  return block;
}
