/**
 * Traces a position in a script to the user's own file and line.
 */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Script } from './script';

/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** The frames of a V8 stack trace that are in the user's own files, innermost first. */
export function userPlaces(stack: string, scripts: readonly Script[]): Place[] {
  return [...stack.matchAll(/^\s+at .*?(twinfold-script:[^\s:]+):(\d+):(\d+)\)?$/gm)].flatMap(
    ([, url, line, column]) => {
      const script = scripts.find((each) => each.url === url);
      const place = script && originalPlace(script, Number(line), Number(column));
      return place && !/node_modules|^twinfold:/.test(place.file) ? place : [];
    },
  );
}

const maps = new WeakMap<Script, TraceMap>();

export function originalPlace(script: Script, line: number, column: number): Place | undefined {
  if (!script.map) return undefined;
  if (!maps.has(script)) maps.set(script, new TraceMap(script.map));
  const found = originalPositionFor(maps.get(script)!, { line, column: column - 1 });
  return found.source === null
    ? undefined
    : { file: found.source, line: found.line, column: found.column + 1 };
}
