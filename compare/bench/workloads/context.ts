/**
 * One value reaches 1,000 readers. No kind of context exists in every renderer, so there are two workloads.
 */
import type { Library } from '../realm/library';
import { append, expectSame, range, type Trial, type Workload } from './workload';

const GROUPS = range(50);
const READERS = range(20);

/** The readers are behind a component that never updates, so the renderer has to find them. */
export const CONTEXT: Workload = {
  id: 'context',
  title: 'context to 1,000 readers',
  group: 'tree',
  inMean: false,

  withComponents({ library: { createElement: h, Component, createContext }, container, show }) {
    if (!createContext) return null;
    const Value = createContext(0);

    class Reader extends Component {
      static contextType = Value;

      render() {
        return h('span', null, this.context);
      }
    }

    class Wall extends Component {
      shouldComponentUpdate() {
        return false;
      }

      render() {
        return readers(h, Reader);
      }
    }

    return broadcast(container, (value) => show(h(Value.Provider, { value }, h(Wall, null))));
  },

  byHand,
};

/** `getChildContext` does not get past a component that skips its update, so here everything renders. */
export const LEGACY_CONTEXT: Workload = {
  id: 'legacy-context',
  title: 'legacy context to 1,000',
  group: 'tree',
  inMean: false,

  withComponents({ library: { createElement: h, Component, hasLegacyContext }, container, show }) {
    if (!hasLegacyContext) return null;
    const types = { value: () => null };

    class Reader extends Component {
      static contextTypes = types;

      render() {
        return h('span', null, this.context.value);
      }
    }

    class Provider extends Component<{ value: number }> {
      static childContextTypes = types;

      getChildContext() {
        return { value: this.props.value };
      }

      render() {
        return readers(h, Reader);
      }
    }

    return broadcast(container, (value) => show(h(Provider, { value })));
  },

  byHand,
};

function readers(h: Library['createElement'], Reader: unknown): unknown {
  const group = () => READERS.map((key) => h(Reader, { key }));
  const groups = GROUPS.map((key) => h('p', { key }, group()));
  return h('div', null, groups);
}

function byHand(container: HTMLElement): Trial {
  const parent = append(container, 'div');
  const groups = GROUPS.map(() => append(parent, 'p'));
  const texts = groups.flatMap((group) => READERS.map(() => append(group, 'span', '0').firstChild!));
  return broadcast(container, (value) => {
    for (const text of texts) text.nodeValue = String(value);
  });
}

function broadcast(container: HTMLElement, update: (value: number) => void): Trial {
  let value = 100;
  update(value);
  return {
    prepare: () => (value = value === 999 ? 100 : value + 1),
    run: () => update(value),
    check: () =>
      expectSame('the text', container.textContent, String(value).repeat(GROUPS.length * READERS.length)),
  };
}
