/**
 * `npm run build` makes all of dist/. The parts are in build/.
 *
 * For the UMD files alone, in a few seconds and with no type check:
 *
 *   npx rollup -c --configInto <folder> [--configOnly <pattern>] [--configReadable]
 */
import { basename } from 'node:path';
import { moduleConfigs } from './build/modules.mjs';
import { fromTop } from './build/sources.mjs';
import { toolConfig } from './build/tools.mjs';
import { umdConfigs } from './build/umd.mjs';

export default async function ({ configInto, configOnly = '', configReadable }) {
  const configs = configInto
    ? umdConfigs(configInto, { readable: configReadable }).filter(({ output }) =>
        basename(output.file).match(configOnly),
      )
    : await everything();
  return configs.map((config) => ({ onwarn, ...config }));
}

async function everything() {
  const { typesConfig } = await import('./build/types.mjs');
  const { default: bench } = await import('./build/bench.mjs');
  const { default: lab } = await import('./build/lab.mjs');
  return [
    typesConfig(),
    ...umdConfigs(fromTop('dist/umd')),
    ...moduleConfigs(),
    toolConfig(),
    ...bench,
    ...lab,
  ];
}

function onwarn(warning, print) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  // A reconciler is mutually recursive, and so are its modules.
  if (warning.code !== 'CIRCULAR_DEPENDENCY') print(warning);
}
