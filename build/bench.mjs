/**
 * Builds dist/bench/realm.js: the workloads and the clock, as one script for each renderer's realm.
 * Beside it go the apps that the workloads run, which still import `react`.
 */
import { fromTop, sources } from './sources.mjs';
import { isPackage } from './tools.mjs';

export default [
  {
    input: fromTop('compare/bench/realm/main.ts'),
    plugins: [sources()],
    output: { file: fromTop('dist/bench/realm.js'), format: 'iife' },
  },
  ...['feed', 'form', 'settings'].map((app) => ({
    input: fromTop(`compare/bench/apps/${app}.tsx`),
    external: isPackage,
    plugins: [sources()],
    output: { file: fromTop(`dist/bench/${app}.cjs`), format: 'cjs' },
  })),
];
