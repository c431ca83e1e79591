/**
 * Builds dist/bench/realm.js: the workloads and the clock, as one script for each renderer's realm.
 */
import { fromTop, sources } from './sources.mjs';

export default [
  {
    input: fromTop('compare/bench/realm/main.ts'),
    plugins: [sources()],
    output: { file: fromTop('dist/bench/realm.js'), format: 'iife' },
  },
];
