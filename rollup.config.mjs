/**
 * `npm run build` makes all of dist/. The parts are in .ci/build/.
 *
 * For the UMD files alone, in a few seconds and with no type check:
 *
 *   npx rollup -c --configInto <folder> [--configOnly <pattern>] [--configReadable]
 */
import { basename } from 'node:path';
import { moduleConfigs } from './.ci/build/modules.mjs';
import { fromTop } from './.ci/build/sources.mjs';
import { toolConfig } from './.ci/build/tools.mjs';
import { umdConfigs } from './.ci/build/umd.mjs';

export default async function ({ configInto, configOnly = '', configReadable }) {
  const configs = configInto
    ? umdConfigs(configInto, { readable: configReadable }).filter(({ output }) =>
        basename(output.file).match(configOnly),
      )
    : await everything();
  return configs.map((config) => ({ onwarn, ...config }));
}

async function everything() {
  const { typesConfig } = await import('./.ci/build/types.mjs');
  const { default: bench } = await import('./compare/bench/build.mjs');
  const { default: lab } = await import('./compare/lab/build.mjs');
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
