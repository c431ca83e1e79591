/**
 * Catches whatever goes wrong in a scenario's frame, so that the lab can show it beside the code.
 */
import { scriptsOf, type ScenarioBundle } from '../../load/bundle';
import { userPlaces } from '../../load/places';
import { LOOP_GUARD, LOOP_SECONDS, SCENARIO_URL } from './protocol';
import { startTimer } from './timers';

/** `new Function` puts two lines of its own before the code. */
const FUNCTION_HEADER_LINES = 2;

/** The engines' warnings go to the lab, under the page that they are about. */
export function watchConsole(warn: (text: string) => void, fail: (error: unknown) => void): void {
  console.error = console.warn = (...values: unknown[]) =>
    warn((values[0] === '%s' ? values.slice(1) : values).map(toText).join(' '));
  window.addEventListener('error', (event) => {
    event.preventDefault();
    if (!event.message.startsWith('ResizeObserver loop')) fail(event.error ?? event.message);
  });
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    // An app need not expect the failure of a request that was refused. The lab lists those.
    if (event.reason?.refused !== true) fail(event.reason);
  });
}

/** `line` is in the editor's text. A place in another file goes into the message. */
export function describeError(
  error: unknown,
  bundle?: ScenarioBundle,
): { message: string; line: number | null } {
  const stack = error instanceof Error ? String(error.stack) : '';
  const places = bundle ? userPlaces(stack, scriptsOf(bundle)) : [];
  const edited = new RegExp(`${SCENARIO_URL}:(\\d+)`).exec(stack)?.[1];
  const built = places.find(({ file }) => file === bundle!.entry);
  const elsewhere = places[0] && places[0] !== built ? ` (${places[0].file}:${places[0].line})` : '';
  const line = edited ? Number(edited) - FUNCTION_HEADER_LINES : (built?.line ?? null);
  return { message: toText(error) + elsewhere, line };
}

/** The other half of model/loop-guard.ts. A timer can only fire once the thread is free again. */
export function installLoopGuard(): void {
  let busySince: number | null = null;
  let turns = 0;
  let isStuck = false;
  Reflect.set(window, LOOP_GUARD, () => {
    if (busySince === null) {
      busySince = performance.now();
      startTimer(() => {
        busySince = null;
        isStuck = false;
      });
    }
    // Reading the clock costs more than most loop bodies do.
    isStuck ||= ++turns % 64 === 0 && performance.now() - busySince > LOOP_SECONDS * 1000;
    if (isStuck) {
      throw new Error(
        `A loop kept the page busy for ${LOOP_SECONDS} seconds and was stopped. Does it ever end?`,
      );
    }
  });
}

function toText(value: unknown): string {
  try {
    return value instanceof Error && /^(Input)?Error$/.test(value.name) ? value.message : String(value);
  } catch {
    return 'a value that cannot be shown as text';
  }
}
