/**
 * Repeats one edit of a keyed list. An edit that cannot follow itself, such as clearing, names a second
 * edit that undoes it outside the timed part.
 */
import { shuffled, type Random } from '../random';
import type { ListByHand } from './list-by-hand';
import { range, type Trial } from './workload';

export interface ListState<Item> {
  rows: Item[];
  selected: number;
}

/** The next state, which a renderer gets, and the DOM calls that lead to it, which the floor gets. */
export interface Change<Item> {
  rows: Item[];
  selected?: number;
  byHand(list: ListByHand<Item>): void;
}

export interface EditInput<Item> extends ListState<Item> {
  make(count: number): Item[];
  random: Random;
}

export type Edit<Item> = (input: EditInput<Item>) => Change<Item>;

export interface Operation<Item> {
  /** The length of the list before the timed edit. */
  size: number;
  edit: Edit<Item>;
  undo?: Edit<Item>;
}

export interface ListDriver<Item> extends Pick<EditInput<Item>, 'make' | 'random'> {
  apply(state: ListState<Item>, change: Change<Item>): void;
  check(state: ListState<Item>): void;
}

export function repeatEdit<Item>({ size, edit, undo }: Operation<Item>, driver: ListDriver<Item>): Trial {
  const { make, random } = driver;
  let state: ListState<Item> = { rows: [], selected: 0 };
  let change: Change<Item>;
  let hasRun = false;

  function plan(next: Edit<Item>): void {
    change = next({ ...state, make, random });
    state = { rows: change.rows, selected: change.selected ?? state.selected };
  }

  function setUp(next: Edit<Item>): void {
    plan(next);
    driver.apply(state, change);
    driver.check(state);
  }

  setUp(replaceWith(size));
  return {
    prepare() {
      if (hasRun && undo) setUp(undo);
      hasRun = true;
      plan(edit);
    },
    run: () => driver.apply(state, change),
    check: () => driver.check(state),
  };
}

export function replaceWith<Item>(count: number): Edit<Item> {
  return ({ make }) => {
    const rows = make(count);
    return { rows, byHand: (list) => list.replace(rows) };
  };
}

export function insertAt<Item>(index: number, count: number): Edit<Item> {
  return ({ rows, make }) => {
    const added = make(count);
    return {
      rows: rows.slice(0, index).concat(added, rows.slice(index)),
      byHand: (list) => list.insert(index, added),
    };
  };
}

export function removeAt<Item>(index: number, count: number): Edit<Item> {
  return ({ rows }) => ({
    rows: rows.slice(0, index).concat(rows.slice(index + count)),
    byHand: (list) => list.remove(index, count),
  });
}

export function swap<Item>(first: number, second: number): Edit<Item> {
  return ({ rows }) => ({
    rows: rows.with(first, rows[second]).with(second, rows[first]),
    byHand: (list) => list.swap(first, second),
  });
}

export function reverse<Item>({ rows }: EditInput<Item>): Change<Item> {
  return reorder(rows, range(rows.length).reverse());
}

export function shuffle<Item>({ rows, random }: EditInput<Item>): Change<Item> {
  return reorder(rows, shuffled(range(rows.length), random));
}

function reorder<Item>(rows: Item[], order: number[]): Change<Item> {
  return { rows: order.map((index) => rows[index]), byHand: (list) => list.reorder(order) };
}
