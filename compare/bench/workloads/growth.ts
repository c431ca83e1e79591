/**
 * The same list edits at three sizes. Ten times the rows should take about ten times as long.
 */
import { createRandom } from '../random';
import { insertAt, removeAt, repeatEdit, replaceWith, reverse, shuffle } from './edits';
import type { ListDriver, Operation } from './edits';
import { ListByHand } from './list-by-hand';
import { append, checkChildren, expectSame, range, type Workload } from './workload';

const SIZES = [1000, 10_000, 100_000];

const EDITS: Record<string, (size: number) => Operation<number>> = {
  append: (size) => ({ size: 1, edit: insertAt(1, size), undo: removeAt(1, size) }),
  prepend: (size) => ({ size: 1, edit: insertAt(0, size), undo: removeAt(0, size) }),
  remove: (size) => ({ size: size + 1, edit: removeAt(0, size), undo: replaceWith(size + 1) }),
  replace: (size) => ({ size, edit: replaceWith(size) }),
  reverse: (size) => ({ size, edit: reverse }),
  shuffle: (size) => ({ size, edit: shuffle }),
};

export const GROWTH: Workload[] = Object.keys(EDITS).flatMap((name) =>
  SIZES.map((size) => growth(name, size)),
);

function growth(name: string, size: number): Workload {
  function repeat(container: HTMLElement, apply: ListDriver<number>['apply']) {
    let lastId = 0;
    return repeatEdit(EDITS[name](size), {
      make: (count) => range(count).map(() => ++lastId),
      random: createRandom(),
      apply,
      check: ({ rows }) =>
        checkChildren(container.firstElementChild!, rows.length, (node, index) =>
          expectSame("an item's text", node.textContent, String(rows[index])),
        ),
    });
  }

  return {
    id: `grow-${name}-${size / 1000}k`,
    title: `${name} ${size.toLocaleString('en')} items`,
    group: 'growth',
    inMean: false,
    withComponents({ library: { createElement: h }, container, show }) {
      const item = (id: number) => h('li', { key: id }, id);
      // Removal is undone by mounting a new list. Where inserting is quadratic, refilling the old one would
      // use up the time limit.
      const propsOf = (rows: number[]) => (name === 'remove' ? { key: rows.at(-1) } : null);
      return repeat(container, ({ rows }) => show(h('ul', propsOf(rows), rows.map(item))));
    },
    byHand(container) {
      const list = new ListByHand(append(container, 'ul'), (id: number) => {
        const node = container.ownerDocument.createElement('li');
        node.textContent = String(id);
        return node;
      });
      return repeat(container, (_, change) => change.byHand(list));
    },
  };
}
