/**
 * What a workload is: one update that can be repeated for ever, written once with components for every
 * renderer and once by hand as the floor.
 */
import type { Library } from '../realm/library';
import type { Scripts } from '../realm/scripts';

export type Group = 'app' | 'stream' | 'table' | 'tree' | 'server' | 'growth' | 'scenario';

export interface WorkloadInfo {
  id: string;
  title: string;
  group: Group;
  /** Whether it counts towards the table's geometric mean: the 1,000-row table operations and the deep tree. */
  inMean: boolean;
}

export interface Workload extends WorkloadInfo {
  /** Gives null when the library lacks a feature that the workload needs. */
  withComponents(stage: Stage): Trial | null;
  byHand(container: HTMLElement): Trial | null;
}

export interface Stage {
  library: Library;
  container: HTMLElement;
  /** Absent in the lab, which does not run the apps. */
  scripts?: Scripts;
  /** Renders into the container, and returns once the DOM is up to date. */
  show(element: unknown): void;
}

/** One iteration is `prepare`, `run`, `check`. Only `run` is timed. */
export interface Trial {
  prepare(): void;
  run(): void | Promise<void>;
  /** Completes, outside the clock, what `run` began. */
  finish?(): Promise<void>;
  /** Throws unless the DOM shows what `run` was asked for. */
  check(): void;
  /** The markup that all renderers must agree on, if it is not the container's. Null when they need not. */
  markup?(): string | null;
  dispose?(): void;
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) {
    throw new Error(`Wrong DOM: ${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}.`);
  }
}

/** Calls `check` with each child element, after making sure that there are `count` of them. */
export function checkChildren(
  parent: Element,
  count: number,
  check: (child: Element, index: number) => void,
): void {
  let index = 0;
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling, index++) {
    if (index < count) check(child, index);
  }
  expectSame(`the number of children of <${parent.localName}>`, index, count);
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** `document.createElement` and `appendChild`, for the hand-written versions. */
export function append(parent: Element, tag: string, text?: string): HTMLElement {
  const node = parent.ownerDocument.createElement(tag);
  if (text !== undefined) node.textContent = text;
  return parent.appendChild(node);
}
