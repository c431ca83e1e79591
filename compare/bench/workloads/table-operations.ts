/**
 * The operations that js-framework-benchmark made standard for a keyed table, with reverse and shuffle.
 */
import { createRandom } from '../random';
import { insertAt, removeAt, repeatEdit, replaceWith, reverse, shuffle, swap } from './edits';
import type { Change, EditInput, ListDriver, Operation } from './edits';
import { setLabel, tableByHand } from './list-by-hand';
import { checkTable, createRowMaker, rowClass, tableView, type Row } from './table';
import type { Workload } from './workload';

const size = 1000;
const MARK = ' !!!';

export const TABLE_OPERATIONS: Workload[] = [
  operation('create-1k', 'create 1,000 rows', { size: 0, edit: replaceWith(size), undo: replaceWith(0) }),
  operation('replace', 'replace 1,000 rows', { size, edit: replaceWith(size) }),
  operation('update-tenth', 'update every tenth row', { size, edit: updateEveryTenth }),
  operation('select', 'select a row', { size, edit: selectNext }),
  operation('swap', 'swap two rows', { size, edit: swap(1, size - 2) }),
  operation('remove', 'remove a row', { size, edit: removeAt(3, 1), undo: insertAt(size - 1, 1) }),
  operation('append', 'append 1,000 rows', { size, edit: insertAt(size, size), undo: removeAt(size, size) }),
  operation('clear', 'clear 1,000 rows', { size, edit: replaceWith(0), undo: replaceWith(size) }),
  operation('reverse', 'reverse 1,000 rows', { size, edit: reverse }),
  operation('shuffle', 'shuffle 1,000 rows', { size, edit: shuffle }),
  {
    ...operation('create-10k', 'create 10,000 rows', {
      size: 0,
      edit: replaceWith(10_000),
      undo: replaceWith(0),
    }),
    inMean: false,
  },
];

function operation(id: string, title: string, edits: Operation<Row>): Workload {
  const repeat = (container: HTMLElement, apply: ListDriver<Row>['apply']) =>
    repeatEdit(edits, {
      make: createRowMaker(),
      random: createRandom(),
      apply,
      check: (state) => checkTable(container, state),
    });
  return {
    id,
    title,
    group: 'table',
    inMean: true,
    withComponents({ library, container, show }) {
      const view = tableView(library);
      return repeat(container, (state) => show(view(state)));
    },
    byHand(container) {
      const table = tableByHand(container);
      return repeat(container, (_, change) => change.byHand(table));
    },
  };
}

/** The mark comes and goes, so that labels do not grow with the number of iterations. */
function updateEveryTenth({ rows: before }: EditInput<Row>): Change<Row> {
  const toggle = (label: string) =>
    label.endsWith(MARK) ? label.slice(0, -MARK.length) : [label, MARK].join('');
  const rows = before.map((row, index) =>
    index % 10 === 0 ? { id: row.id, label: toggle(row.label) } : row,
  );
  return {
    rows,
    byHand({ nodes }) {
      for (let index = 0; index < rows.length; index += 10) setLabel(nodes[index], rows[index].label);
    },
  };
}

function selectNext({ rows, selected }: EditInput<Row>): Change<Row> {
  const previous = rows.findIndex((row) => row.id === selected);
  const next = (previous + 37) % rows.length;
  return {
    rows,
    selected: rows[next].id,
    byHand({ nodes }) {
      if (previous !== -1) nodes[previous].className = rowClass(false);
      nodes[next].className = rowClass(true);
    },
  };
}
