/**
 * The keyed table: its data, its components and the check of its DOM.
 *
 * The components are classes with `shouldComponentUpdate`, the one style that every renderer from
 * React 15 to Inferno runs unchanged.
 */
import { createRandom } from '../random';
import type { Library } from '../realm/library';
import { checkChildren, expectSame } from './workload';

export interface Row {
  id: number;
  label: string;
}

export interface TableState {
  rows: Row[];
  /** The id of the selected row, or 0. */
  selected: number;
}

const QUALITIES = ['brisk', 'quiet', 'narrow', 'ancient', 'hollow', 'gentle', 'crooked', 'sturdy', 'faint'];
const COLOURS = ['amber', 'teal', 'crimson', 'olive', 'ivory', 'indigo', 'coral'];
const THINGS = ['kettle', 'ladder', 'harbour', 'violin', 'meadow', 'lantern', 'bridge', 'compass'];

/** The rows that it makes never repeat an id. */
export function createRowMaker(): (count: number) => Row[] {
  const random = createRandom();
  const pick = (words: string[]) => words[random(words.length)];
  let lastId = 0;
  // `join` gives a flat string. Adding strings would leave the flattening to the timed part.
  const makeRow = () => ({ id: ++lastId, label: [pick(QUALITIES), pick(COLOURS), pick(THINGS)].join(' ') });
  return (count) => Array.from({ length: count }, makeRow);
}

export function rowClass(isSelected: boolean): string {
  return isSelected ? 'row selected' : 'row';
}

type TableView = (state: TableState) => unknown;
const views = new WeakMap<Library, TableView>();

/** The components are defined once for a library, as an app's would be, so they stay warm. */
export function tableView(library: Library): TableView {
  if (!views.has(library)) views.set(library, defineTable(library));
  return views.get(library)!;
}

function defineTable({ createElement: h, Component }: Library): TableView {
  interface RowProps {
    row: Row;
    isSelected: boolean;
    onAction(action: string, id: number): void;
  }

  class TableRow extends Component<RowProps> {
    select = () => this.props.onAction('select', this.props.row.id);
    remove = () => this.props.onAction('remove', this.props.row.id);

    shouldComponentUpdate(next: RowProps) {
      return next.row !== this.props.row || next.isSelected !== this.props.isSelected;
    }

    render() {
      const { row, isSelected } = this.props;
      const icon = h('span', { className: 'icon remove', 'aria-hidden': 'true' });
      return h(
        'tr',
        { className: rowClass(isSelected) },
        h('td', { className: 'id' }, row.id),
        h('td', { className: 'label' }, h('a', { onClick: this.select }, row.label)),
        h('td', { className: 'actions' }, h('a', { onClick: this.remove }, icon)),
        h('td', { className: 'rest' }),
      );
    }
  }

  const onAction = () => {};

  function Table({ rows, selected }: TableState) {
    const children = rows.map((row) =>
      h(TableRow, { key: row.id, row, isSelected: row.id === selected, onAction }),
    );
    return h('table', null, h('tbody', null, children));
  }

  return ({ rows, selected }) => h(Table, { rows, selected });
}

export function checkTable(container: Element, { rows, selected }: TableState): void {
  checkChildren(container.firstElementChild!.firstElementChild!, rows.length, (node, index) => {
    const { id, label } = rows[index];
    expectSame("a row's text", node.textContent, id + label);
    expectSame("a row's class", node.className, rowClass(id === selected));
  });
}
