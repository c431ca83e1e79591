/**
 * Small plugins that look after an output folder.
 */
import { readdirSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** The package is `"type": "module"`, so a folder of CommonJS `.js` files has to say that it is not. */
export function commonJsFolder() {
  return {
    name: 'commonjs-folder',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
    },
  };
}

/** Rollup can shake the body out of a loop and leave its head. It does not read what it has written. */
export function checkSyntax() {
  return {
    name: 'check-syntax',
    renderChunk(code, { fileName }) {
      try {
        this.parse(code);
      } catch ({ message, pos }) {
        this.error(`${fileName} would not parse (${message}), after:\n${code.slice(0, pos).slice(-300)}`);
      }
    },
  };
}

/** Deletes what an earlier build left. Emptying the folder first would break a lab or test that is running. */
export function removeStaleFiles() {
  return {
    name: 'remove-stale-files',
    writeBundle({ dir }, bundle) {
      for (const entry of readdirSync(dir, { recursive: true, withFileTypes: true })) {
        const path = join(entry.parentPath, entry.name);
        if (entry.isFile() && !(relative(dir, path).replaceAll(sep, '/') in bundle)) rmSync(path);
      }
    },
  };
}
