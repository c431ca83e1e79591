/**
 * Chooses the next gesture: at random, but leaning towards what is untried and what a person would do next.
 */
import { describeControl } from './controls';
import type { Gesture } from './gestures';
import type { Offer } from './survey';
import { chooseValue } from './values';

export interface Wandering {
  seed: number;
  length: number;
  /** How often each offer was taken, anywhere and on each screen: see `countTry`. */
  tries: [string, number][];
}

/** From 0 up to, but not including, 1. */
export type Random = () => number;

type Chooser = (screen: string, offers: Offer[]) => { offer: Offer; gesture: Gesture } | undefined;

/** Counters and "load more" buttons break on the second or third click. */
const CHANCE_OF_REPEAT = 0.15;

export function createChooser(wandering: Wandering, document: Document): Chooser {
  const random = createRandom(wandering.seed);
  const tries = new Map(wandering.tries);
  /** Each walk has favourites of its own, which takes it further in one direction than even odds would. */
  const tastes = new Map<string, number>();
  let before = new Set<string>();
  let last: Offer | undefined;

  function weigh(offer: Offer, screen: string, relatives: number): number {
    const { key, family, element, action } = offer;
    if (!tastes.has(family)) tastes.set(family, 0.3 + 2 * random() ** 2);
    const novelty = (tries.has(key) ? 1 : 4) / (1 + (tries.get(screen + key) ?? 0));
    const hasAppeared = last !== undefined && !before.has(key);
    const interest = (hasAppeared ? 3 : 1) * (element === document.body && action !== 'press' ? 0.3 : 1);
    return (novelty * interest * tastes.get(family)! * formSense(offer, last)) / relatives ** 0.7;
  }

  return (screen, offers) => {
    const sizes = new Map<string, number>();
    for (const { family, action } of offers)
      sizes.set(family + action, (sizes.get(family + action) ?? 0) + 1);
    const again = offers.find(({ element, key }) => element === last?.element && key === last.key);
    const offer =
      again && again.action === 'click' && again.element.localName !== 'a' && random() < CHANCE_OF_REPEAT
        ? again
        : pickWeighted(offers, (each) => weigh(each, screen, sizes.get(each.family + each.action)!), random);
    if (!offer) return undefined;
    countTry(tries, screen, offer.key);
    before = new Set(offers.map(({ key }) => key));
    last = offer;
    const { action, element } = offer;
    const value = action === 'type' || action === 'select' ? chooseValue(element, random) : offer.value;
    return { offer, gesture: { action, control: describeControl(element), value } };
  };
}

export function countTry(tries: Map<string, number>, screen: string, key: string, times = 1): void {
  for (const name of [key, screen + key]) tries.set(name, (tries.get(name) ?? 0) + times);
}

/** A person fills in the empty fields, and then sends the form. */
function formSense({ element, action, value }: Offer, last: Offer | undefined): number {
  const isEmpty = (element as HTMLInputElement).value === '';
  const wasFilling = last?.element.matches('input, textarea, select') && last.action !== 'press';
  const group = last?.element.closest('form') ?? last?.element.parentElement?.parentElement;
  const nearness = wasFilling && group?.contains(element) ? 3 : 1;
  if (action === 'type' || action === 'select') return isEmpty ? 3 * nearness : 0.7;
  if (action === 'press' && element.localName === 'input' && isEmpty) return 0.2;
  return action === 'press' && value !== 'Enter' ? 0.5 : nearness;
}

export function pickWeighted<T>(items: T[], weigh: (item: T) => number, random: Random): T | undefined {
  const weights = items.map(weigh);
  let rest = random() * weights.reduce((sum, weight) => sum + weight, 0);
  return items.find((_, index) => (rest -= weights[index]) < 0);
}

/** Hashes a counter, so that neighbouring seeds give unrelated walks. */
export function createRandom(seed: number): Random {
  let state = seed;
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    for (const factor of [0x21f0aaad, 0x735a2d97]) bits = Math.imul(bits ^ (bits >>> 16), factor);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}
