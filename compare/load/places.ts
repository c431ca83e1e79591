/**
 * Traces a position in a script to the user's own file and line.
 */
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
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

/** Rewrites the positions in any text, such as a logged stack trace, that have a source. */
export function withOriginalPlaces(text: string, scripts: readonly Script[]): string {
  return text.replace(/(twinfold-script:\w+):(\d+):(\d+)/g, (position, url, line, column) => {
    const script = scripts.find((each) => each.url === url);
    const place = script && originalPlace(script, Number(line), Number(column));
    return place ? `${place.file}:${place.line}:${place.column}` : position;
  });
}

const maps = new WeakMap<Script, TraceMap>();

export function originalPlace(script: Script, line: number, column: number): Place | undefined {
  if (!script.map) return undefined;
  if (!maps.has(script)) maps.set(script, new TraceMap(script.map));
  const position = { line, column: column - 1 };
  let found = originalPositionFor(maps.get(script)!, position);
  // esbuild does not repeat a mapping, so the start of a line may have none.
  if (found.source === null)
    found = originalPositionFor(maps.get(script)!, { ...position, bias: LEAST_UPPER_BOUND });
  return found.source === null
    ? undefined
    : { file: found.source, line: found.line, column: found.column + 1 };
}
