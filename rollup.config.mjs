/**
 * `npm run build` makes all of dist/. The parts are in build/.
 *
 * For a dist/ to try things with, in a third of the time, with no types and nothing minified:
 *
 *   npx rollup -c --configQuick
 *
 * For the UMD files alone, in a few seconds and with no type check:
 *
 *   npx rollup -c --configInto <folder> [--configOnly <pattern>] [--configReadable]
 */
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { moduleConfigs } from './build/modules.mjs';
import { fromTop } from './build/sources.mjs';
import { toolConfig } from './build/tools.mjs';
import { umdConfigs } from './build/umd.mjs';

export default async function ({ configInto, configOnly = '', configReadable, configQuick }) {
  const configs = configInto
    ? umdConfigs(configInto, { readable: configReadable }).filter(({ output }) =>
        basename(output.file).match(configOnly),
      )
    : await everything(configQuick);
  return configs.map((config) => ({ onwarn, ...config }));
}

async function everything(isQuick) {
  rmSync(fromTop('dist/.source-hash'), { force: true }); // Only build/setup.mjs vouches for a build.
  const types = isQuick ? [] : [(await import('./build/types.mjs')).typesConfig()];
  const { default: bench } = await import('./build/bench.mjs');
  const { default: lab } = await import('./build/lab.mjs');
  return [
    ...types,
    ...umdConfigs(fromTop('dist/umd'), { readable: isQuick }),
    ...moduleConfigs({ readable: isQuick }),
    toolConfig(),
    ...bench,
    ...lab,
  ];
}

function onwarn(warning, print) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  // A reconciler is mutually recursive, and so are its modules. In production, development's modules are empty.
  if (!['CIRCULAR_DEPENDENCY', 'CIRCULAR_CHUNK', 'EMPTY_BUNDLE'].includes(warning.code)) print(warning);
}
