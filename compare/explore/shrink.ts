/**
 * Leaves gestures out for as long as the rest still show a difference.
 */

/** `check` gives what a shorter list shows, with the gestures that it took to get there. */
export async function shrink<G, Found extends { gestures: G[] }>(
  first: Found,
  check: (gestures: G[]) => Promise<Found | undefined>,
  isOutOfTime: () => boolean,
): Promise<{ found: Found; isShortest: boolean }> {
  const tried = new Set<string>();
  let found = first;
  for (let hasShrunk = true; hasShrunk;) {
    hasShrunk = false;
    for (const gestures of shorterLists(found.gestures)) {
      const key = JSON.stringify(gestures);
      if (tried.has(key)) continue;
      if (isOutOfTime()) return { found, isShortest: false };
      tried.add(key);
      const shorter = await check(gestures);
      if (!shorter) continue;
      found = shorter;
      hasShrunk = true;
      break;
    }
  }
  return { found, isShortest: true };
}

/** Trying every pair costs the square of the length. */
const MOST_FOR_PAIRS = 8;

/** The boldest cuts first. The last gesture is the one that showed the difference, so it stays. */
function* shorterLists<G>(gestures: G[]): Generator<G[]> {
  const last = gestures.length - 1;
  for (let size = Math.ceil(last / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = 0; start < last; start += size)
      yield gestures.toSpliced(start, Math.min(size, last - start));
  }
  if (last > MOST_FOR_PAIRS) return;
  // Some can only go together, such as opening a dialog and closing it, or a detour through other screens.
  for (let from = 0; from < last; from++) {
    for (let to = from + 1; to < last; to++) {
      yield gestures.toSpliced(from, to - from + 1);
      yield gestures.filter((_, index) => index !== from && index !== to);
    }
  }
}
