/**
 * The structure stays put while attributes and styles change, come and go on every element.
 */
import { append, checkChildren, expectSame, range, type Trial, type Workload } from './workload';

const CELLS = range(1000);
const COLOURS = ['red', 'green', 'blue'];
const CLASSES = ['cell low', 'cell middle', 'cell high'];
const WIDTHS = range(50).map((width) => `${width + 10}px`);

/** Strings and one-word style names, which are all that every renderer reads alike. */
function cellProps(phase: number) {
  const color = COLOURS[phase % COLOURS.length];
  const width = WIDTHS[phase % WIDTHS.length];
  const className = CLASSES[phase % CLASSES.length];
  return phase % 2 === 0
    ? { className, 'data-width': width, 'aria-label': color, style: { color, width, opacity: '0.5' } }
    : { className, 'data-width': width, style: { color, width } };
}

export const CHURN: Workload = {
  id: 'churn',
  title: 'change props and styles',
  group: 'tree',
  inMean: false,

  withComponents({ library: { createElement: h }, container, show }) {
    const Cell = ({ phase }: { phase: number }) => h('div', cellProps(phase));
    const cells = (tick: number) => CELLS.map((index) => h(Cell, { key: index, phase: tick + index }));
    return advance(container, (tick) => show(h('div', null, cells(tick))));
  },

  byHand(container) {
    const grid = append(container, 'div');
    const nodes = CELLS.map(() => append(grid, 'div'));
    return advance(container, (tick) =>
      nodes.forEach((node, index) => {
        const props = cellProps(tick + index);
        node.className = props.className;
        node.setAttribute('data-width', props['data-width']);
        if (props['aria-label']) node.setAttribute('aria-label', props['aria-label']);
        else node.removeAttribute('aria-label');
        node.style.color = props.style.color;
        node.style.width = props.style.width;
        node.style.opacity = props.style.opacity ?? '';
      }),
    );
  },
};

function advance(container: HTMLElement, update: (tick: number) => void): Trial {
  let tick = 0;
  update(tick);
  return {
    prepare: () => tick++,
    run: () => update(tick),
    check: () =>
      checkChildren(container.firstElementChild!, CELLS.length, (node, index) => {
        const props = cellProps(tick + index);
        const { style } = node as HTMLElement;
        expectSame("a cell's class", node.className, props.className);
        expectSame("a cell's data-width", node.getAttribute('data-width'), props['data-width']);
        expectSame("a cell's aria-label", node.getAttribute('aria-label'), props['aria-label'] ?? null);
        expectSame("a cell's colour", style.color, props.style.color);
        expectSame("a cell's width", style.width, props.style.width);
        expectSame("a cell's opacity", style.opacity, props.style.opacity ?? '');
      }),
  };
}
