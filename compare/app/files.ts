/**
 * The files that an app may request: those under its folder, except hidden ones such as .env.
 */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { extname, isAbsolute, join, relative } from 'node:path';
import { LIMITS } from '../limits';

const MEDIA_TYPES: Record<string, string[]> = {
  'audio/mpeg': ['mp3'],
  'audio/ogg': ['ogg'],
  'audio/wav': ['wav'],
  'image/avif': ['avif'],
  'image/bmp': ['bmp'],
  'image/gif': ['gif'],
  'image/jpeg': ['jpg', 'jpeg'],
  'image/png': ['png', 'apng'],
  'image/svg+xml': ['svg'],
  'image/webp': ['webp'],
  'image/x-icon': ['ico'],
  'text/css': ['css'],
  'text/html': ['html', 'htm'],
  'text/javascript': ['js', 'mjs'],
  'video/mp4': ['mp4'],
  'video/webm': ['webm'],
};

/** `path` is a URL's decoded path. As in Vite and Create React App, public/ is served from the top. */
export function readServedFile(folder: string, path: string): Buffer | undefined {
  for (const base of [join(folder, 'public'), folder]) {
    try {
      const file = realpathSync(join(base, path));
      // This also refuses "..", and a link that leads out of the folder.
      const inside = relative(realpathSync(folder), file);
      if (isAbsolute(inside) || /(?:^|[/\\])\./.test(inside)) continue;
      const stats = statSync(file);
      if (stats.isFile() && stats.size <= LIMITS.importBytes) return readFileSync(file);
    } catch {
      // There is no such file.
    }
  }
  return undefined;
}

/** For `App.files`: the data files near the top of the folder, as far as the limit for one import. */
export function readDataFiles(folder: string): Record<string, string> {
  const files: Record<string, string> = {};
  let room: number = LIMITS.importBytes;
  function visit(path: string, depth: number): void {
    for (const entry of readdirSync(join(folder, path), { withFileTypes: true })) {
      const inner = `${path}/${entry.name}`;
      if (/^\.|^node_modules$|^package(?:-lock)?\.json$/.test(entry.name)) continue;
      if (entry.isDirectory() && depth > 0) visit(inner, depth - 1);
      const bytes = /\.(?:json|txt|csv|md|xml)$/i.test(inner) && readServedFile(folder, inner);
      if (bytes && (room -= bytes.length) >= 0) files[inner.replace(/^\/public\//, '/')] = bytes.toString();
    }
  }
  visit('', 4);
  return files;
}

export function mediaType(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  return Object.keys(MEDIA_TYPES).find((type) => MEDIA_TYPES[type].includes(extension)) ?? 'text/plain';
}

/** A stray "%" stands for itself. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (escape) =>
    Buffer.from(escape.replaceAll('%', ''), 'hex').toString(),
  );
}
