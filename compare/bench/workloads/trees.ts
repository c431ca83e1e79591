/**
 * Two updates of a binary tree: one that renders every component, and one that renders a single leaf.
 */
import { append, expectSame, range, type Trial, type Workload } from './workload';

const DEPTH = 10;
const LEAVES = 2 ** DEPTH;

export const DEEP_TREE: Workload = {
  id: 'deep-tree',
  title: 'update a deep tree',
  group: 'tree',
  inMean: true,

  withComponents({ library: { createElement: h }, container, show }) {
    function Branch({ depth, value }: { depth: number; value: number }): unknown {
      if (depth === 0) return h('span', null, value);
      const left = h(Branch, { depth: depth - 1, value });
      const right = h(Branch, { depth: depth - 1, value: value + 2 ** (depth - 1) });
      return h('div', { className: 'branch' }, left, right);
    }
    const update = (value: number) => show(h(Branch, { depth: DEPTH, value }));
    update(0);
    return countEveryLeaf(container, update);
  },

  byHand(container) {
    const texts = treeByHand(container);
    return countEveryLeaf(container, (value) => {
      for (let index = 0; index < LEAVES; index++) texts[index].nodeValue = String(value + index);
    });
  },
};

export const ONE_LEAF: Workload = {
  id: 'one-leaf',
  title: "set one leaf's state",
  group: 'tree',
  inMean: false,

  withComponents({ library: { createElement: h, Component, flush }, container, show }) {
    const leaves: Leaf[] = [];

    class Leaf extends Component<{ index: number }, { value: number }> {
      override state = { value: this.props.index };

      componentDidMount() {
        leaves[this.props.index] = this;
      }

      render() {
        return h('span', null, this.state.value);
      }
    }

    function Branch({ depth, index }: { depth: number; index: number }): unknown {
      const child = (at: number) =>
        depth === 1 ? h(Leaf, { index: at }) : h(Branch, { depth: depth - 1, index: at });
      return h('div', { className: 'branch' }, child(index), child(index + 2 ** (depth - 1)));
    }

    show(h(Branch, { depth: DEPTH, index: 0 }));
    return countOneLeaf(container, (index, value) => flush(() => leaves[index].setState({ value })));
  },

  byHand(container) {
    const texts = treeByHand(container);
    return countOneLeaf(container, (index, value) => (texts[index].nodeValue = String(value)));
  },
};

function countEveryLeaf(container: HTMLElement, update: (value: number) => void): Trial {
  let value = 0;
  const offsets = range(LEAVES);
  return {
    prepare: () => (value = (value + 1) % 1000),
    run: () => update(value),
    check: () =>
      expectSame('the text', container.textContent, offsets.map((offset) => value + offset).join('')),
  };
}

function countOneLeaf(container: HTMLElement, update: (index: number, value: number) => void): Trial {
  const nodes = Array.from(container.querySelectorAll('span'));
  let value = LEAVES;
  let index = 0;
  return {
    prepare() {
      value++;
      index = (index + 37) % LEAVES;
    },
    run: () => update(index, value),
    check: () => expectSame("the leaf's text", nodes[index].textContent, String(value)),
  };
}

/** Gives the leaves' text nodes, in order. */
function treeByHand(container: HTMLElement): Node[] {
  const texts: Node[] = [];
  function grow(parent: HTMLElement, depth: number): void {
    if (depth === 0) {
      texts.push(append(parent, 'span', String(texts.length)).firstChild!);
      return;
    }
    const branch = append(parent, 'div');
    branch.className = 'branch';
    grow(branch, depth - 1);
    grow(branch, depth - 1);
  }
  grow(container, DEPTH);
  return texts;
}
