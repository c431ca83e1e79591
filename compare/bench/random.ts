/**
 * Seeded randomness, so that every renderer gets the same data and every run is the same run.
 */

/** Gives a whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

/** The Park-Miller generator. */
export function createRandom(): Random {
  let state = 20_170_926;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    const other = random(index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}
