/**
 * React's cache lasts for one request to a Server Components renderer. Anywhere else, there is none.
 */
export function cache<A extends unknown[], R>(compute: (...inputs: A) => R): (...inputs: A) => R {
  return (...inputs) => compute(...inputs);
}

export const cacheSignal = (): AbortSignal | null => null;

const refresh = (): void => {};
export const useCacheRefresh = (): (() => void) => refresh;
