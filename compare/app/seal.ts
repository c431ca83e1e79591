/**
 * Makes a page the same for every engine, and cuts it off from the world. It runs in jsdom and in browsers.
 */
import { installClock, type Clock } from './clock';
import { sealNetwork, type NetworkRules } from './network';
import type { PageWindow, Patches } from './patches';

export interface Seal {
  clock: Clock;
  /** Starts the random numbers of a new step, so that an extra render in one step does not shift all later ones. */
  reseed(): void;
}

export function sealPage(window: PageWindow, rules: NetworkRules, patches: Patches): Seal {
  sealNetwork(window, rules, patches);
  patches.set(window, { localStorage: createStorage(), sessionStorage: createStorage() });
  // Nobody is there to answer, and a no would keep everything behind the question out of reach.
  patches.set(window, {
    alert() {},
    confirm: () => true,
    prompt: (_: string, given?: string) => given || 'text',
  });
  return { clock: installClock(window, patches), reseed: installRandom(window, patches) };
}

function installRandom(window: PageWindow, patches: Patches): () => void {
  let step = 0;
  let drawn = 0;
  function random(): number {
    let bits = Math.imul(step + 1, 0x9e3779b1) ^ Math.imul(++drawn, 0x7feb352d);
    for (const factor of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 15), factor);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  patches.set(window.Math, { random });
  patches.set(window.crypto, {
    getRandomValues(array: ArrayBufferView) {
      const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
      bytes.set(bytes.map(() => random() * 256));
      return array;
    },
    randomUUID: () =>
      'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(random() * 16).toString(16)),
  });
  return () => {
    step++;
    drawn = 0;
  };
}

/** The real one may hold the visitor's data, or be forbidden in a frame. Items are properties, as they are there. */
function createStorage(): object {
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => (Object.hasOwn(items, key) ? String(items[key]) : null),
    setItem: (key: string, value: unknown) => void (items[key] = String(value)),
    removeItem: (key: string) => void delete items[key],
    clear: () => Object.keys(items).forEach((key) => delete items[key]),
    key: (index: number) => Object.keys(items)[index] ?? null,
    get length() {
      return Object.keys(items).length;
    },
  });
  return items;
}
