/**
 * The keyed table, rendered to a string.
 */
import { normalizeHtml } from '../../record/html';
import { createRowMaker, rowClass, tableView, type Row, type TableState } from './table';
import { expectSame, type Trial, type Workload } from './workload';

const SIZE = 1000;
const TAG = /<[^>]*>/g;

export const SERVER: Workload = {
  id: 'server',
  title: '1,000 rows to a string',
  group: 'server',
  inMean: false,

  withComponents({ library, container }) {
    const renderToString = library.loadServer?.();
    const view = tableView(library);
    return renderToString ? renderRows(container, (state) => renderToString(view(state))) : null;
  },

  byHand: (container) =>
    renderRows(container, ({ rows }) => `<table><tbody>${rows.map(rowMarkup).join('')}</tbody></table>`),
};

function renderRows(container: HTMLElement, render: (state: TableState) => string): Trial {
  const make = createRowMaker();
  let state: TableState;
  let html = '';
  return {
    prepare: () => (state = { rows: make(SIZE), selected: 0 }),
    run() {
      html = render(state);
      // A string built by adding is a rope until it is read. A server must pay for that before it sends it.
      if (html.indexOf('\0') !== -1) throw new Error('The markup holds a null character.');
    },
    check: () =>
      expectSame('the text', html.replace(TAG, ''), state.rows.map((row) => row.id + row.label).join('')),
    markup() {
      const parsed = container.ownerDocument.createElement('div');
      parsed.innerHTML = html;
      return normalizeHtml(parsed);
    },
  };
}

function rowMarkup({ id, label }: Row): string {
  const text = label.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return (
    `<tr class="${rowClass(false)}"><td class="id">${id}</td><td class="label"><a>${text}</a></td>` +
    `<td class="actions"><a><span class="icon remove" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`
  );
}
