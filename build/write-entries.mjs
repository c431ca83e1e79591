/**
 * `npm run entries`: writes the entry points and the paths in package.json from the table in entries.mjs.
 *
 * They are checked in, because the tests, the tools and an editor all read them without a build.
 */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ENTRIES, exportsMap, typesVersions } from './entries.mjs';
import { fromTop } from './sources.mjs';

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of await filesFromTable()) {
    mkdirSync(dirname(fromTop(path)), { recursive: true });
    writeFileSync(fromTop(path), text);
  }
}

/** Each file's path, with what it should hold. */
export async function filesFromTable() {
  const manifest = {
    ...JSON.parse(readFileSync(fromTop('package.json'), 'utf8')),
    exports: exportsMap(),
    typesVersions: typesVersions(),
  };
  const files = ENTRIES.map((entry) => [entry.source, heading(entry) + entry.code]);
  files.push(['package.json', JSON.stringify(manifest)]);
  const style = await resolveConfig(fromTop('package.json'));
  return Promise.all(
    files.map(async ([path, text]) => [path, await format(text, { ...style, filepath: path })]),
  );
}

function heading({ subpaths }) {
  const imports = subpaths.map((path) => ` *   twinfold${path && '/'}${path}\n`).join('');
  return `/**\n * Written by \`npm run entries\` from build/entries.mjs. It is what these import:\n *\n${imports} */`;
}
