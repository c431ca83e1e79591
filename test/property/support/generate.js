/**
 * Makes programs: a tree, and steps to take.
 *
 * The tree is a function of one number, `t`. A step chooses `t` at the root, and every component adds its
 * state to it on the way down. `switch` and `list` nodes choose and order their children by `t`, so one
 * description stands for many related trees, and each update is an edit of the last one.
 */
import fc from 'fast-check';
import { ADDED_NODES, ADDED_REFS, chancesOf } from './added.js';
import { shrinkProgram } from './shrink.js';
import { chooseFeatures, chooseTriggers } from './features.js';

/**
 * `dialect` says what may appear:
 *   modern    all that React 15 lacks: hooks, fragments, context, memo, Suspense, any render result
 *   level     19 adds what added.js lists, and takes away legacy context
 *   portable  only updates whose outcome does not depend on the order and batching of callbacks
 *   lists     mostly lists
 *   clicks, updates, writes   false leaves out those steps
 *   shares    false gives each portal its own container
 *   throws, suspends, hides, portals, styles, ids   each allows that one thing
 * `options` maps a name to the values that it can take in `program.options`.
 */
export function programs(dialect, options = {}) {
  return new Programs(dialect, { development: [false, true], ...options });
}

class Programs extends fc.Arbitrary {
  constructor(dialect, options) {
    super();
    this.dialect = dialect;
    this.options = options;
  }

  generate(random) {
    return new fc.Value(new Author(random, this.dialect).program(this.options), undefined);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(program) {
    const smaller = new fc.Stream(shrinkProgram(program));
    return smaller.map((candidate) => new fc.Value(candidate, undefined));
  }
}

class Author {
  nodes = [];
  featureSets = { class: [], function: [] };

  constructor(random, dialect) {
    this.random = random;
    // Each program leaves some things out, so that what it keeps is dense enough to interact.
    this.dialect = { ...dialect };
    for (const name of ['throws', 'suspends', 'portals']) this.dialect[name] &&= this.chance(50);
    this.listWeight = dialect.lists ? 50 : this.pick([8, 8, 50]);
  }

  int = (low, high) => this.random.nextInt(low, high);
  chance = (percent) => this.int(0, 99) < percent;
  pick = (choices) => choices[this.int(0, choices.length - 1)];
  some = (low, high, make) => Array.from({ length: this.int(low, high) }, make);

  weighted(weights) {
    const entries = Object.entries(weights).filter(([, weight]) => weight);
    const total = entries.reduce((sum, [, weight]) => sum + weight, 0);
    let ticket = this.int(1, total);
    return entries.find(([, weight]) => (ticket -= weight) <= 0)[0];
  }

  program(choices) {
    const options = Object.fromEntries(Object.entries(choices).map(([name, all]) => [name, this.pick(all)]));
    this.api = options.api;
    if (this.dialect.portable && this.dialect.suspends) this.keepSuspensePortable();
    // A boundary with only `componentDidCatch` takes a late clean-up's error on legacy alone, so one of the two goes.
    if (this.dialect.portable && this.dialect.throws)
      this.dialect.without = this.pick(['bare boundaries', 'late errors']);
    if (this.dialect.level === 19 && this.dialect.suspends && !this.dialect.portable) this.keepRetriesAlike();
    // After hidden content has thrown, React 19.2 gives the updates of passive effects the lowest priority.
    else if (this.dialect.hides && this.dialect.throws) this.dialect.without = this.pick(APART_FROM_ERRORS);
    // React 18 loses a deferred value if an effect's update suspends its content first.
    else if (this.api === 'createRoot' && this.dialect.suspends && !this.dialect.portable)
      this.dialect.without = this.weighted({ 'deferred values': 3, 'follow-up updates': 1 });
    if (this.dialect.hides && this.chance(50)) this.dialect.writes = false;
    const children = [this.guarded(this.node(this.int(4, 28), !this.dialect.modern))];
    const steps = [{ do: 'render', t: this.int(0, 2) }, ...this.some(2, 7, () => this.step())];
    const { level = 18, modern = false, portable = false, discards = false } = this.dialect;
    return { level, modern, portable, discards, options, children, steps };
  }

  /** Leaves out what shows that a stack cannot discard work. docs/compatibility.md lists those cases. */
  keepSuspensePortable() {
    this.dialect.throws = false;
    if (this.api !== 'createRoot') return;
    const updates = this.chance(70);
    Object.assign(this.dialect, {
      discards: true,
      portals: false,
      updates,
      clicks: updates,
      writes: updates,
    });
  }

  /** Leaves out two ways in which an update changes what React 19.2 retries. docs/compatibility.md has both. */
  keepRetriesAlike() {
    // One that comes before the pre-warming can cancel it, which shows if a sibling would have thrown.
    if (this.dialect.throws) this.dialect.without = this.pick(APART_FROM_ERRORS);
    // A sync one that holds the whole screen can be left out of the next render.
    this.isGuarded = this.chance(85);
    if (!this.isGuarded)
      Object.assign(this.dialect, {
        updates: false,
        clicks: false,
        writes: false,
        without: 'follow-up updates',
        holdsScreen: true,
      });
  }

  /** Without a boundary near the top, most programs that throw or suspend would end as a blank page. */
  guarded(tree) {
    const wrap = (kind, details) => (tree = this.wrapper(kind, [tree], details));
    if (this.dialect.suspends && (this.isGuarded ?? this.chance(85)))
      wrap('suspense', { fallback: [{ kind: 'text', value: '…' }] });
    if (this.dialect.throws && this.chance(50)) wrap('class', { uses: BOUNDARY, triggers: [] });
    return tree;
  }

  /** A tree of about `size` nodes. `single` asks for what React 15 lets a component return. */
  node(size, single, keyChance = 20) {
    const node = { kind: this.kind(size, single), id: this.nodes.length + 1 };
    this.nodes.push(node);
    if ((KEYED.includes(node.kind) || node.kind in ADDED_NODES) && this.chance(keyChance)) {
      node.key = keyChance > 50 && this.chance(80) ? `k${node.id}` : this.pick(['a', 'b', 'c', '0', '1']);
    }
    return Object.assign(node, this.details(node.kind, size - 1, single, keyChance));
  }

  kind(size, single) {
    const { modern, portals, suspends } = this.dialect;
    if (size <= 1)
      return this.weighted({ host: 6, text: !single && 5, empty: 2, class: 3, function: modern ? 3 : 1 });
    const roomy = size > 2;
    return this.weighted({
      host: 8,
      class: 8,
      function: modern ? 8 : 2,
      switch: 5,
      cached: 2,
      list: !single && roomy && this.listWeight,
      array: !single && 1,
      fragment: modern && 2,
      provider: modern && !this.dialect.isProvided && 3,
      consumer: modern && 1,
      portal: portals && 3,
      suspense: modern && (suspends ? 7 : 1),
      ...chancesOf(ADDED_NODES, this.dialect),
    });
  }

  details(kind, size, single, keyChance) {
    switch (kind) {
      case 'text':
        return {
          value: this.pick(this.dialect.level === 19 ? [...TEXTS, 0n] : TEXTS),
          live: this.chance(50),
        };
      case 'empty':
        return { value: this.pick(single ? [null, false] : [null, false, true, undefined]) };
      case 'host':
        return this.host(size);
      case 'class':
      case 'function':
        return this.component(kind, size);
      case 'switch':
        return { children: this.split(size + 1, this.int(2, 3), single, keyChance) };
      case 'cached':
        return { children: [this.node(size, single, keyChance)] };
      case 'list': {
        const children = this.split(size, this.int(2, 7), false, this.pick([100, 100, 70, 0]));
        return { children, orders: this.some(2, 4, () => this.order(children)) };
      }
      case 'provider':
      case 'context':
        return { children: this.provided(size) };
      case 'activity':
        return { children: this.activityContent(size) };
      case 'suspense':
        return { children: this.children(size), fallback: this.fallback() };
      case 'portal':
        return {
          children: this.children(size),
          shared: !this.dialect.portable && this.chance(40) && this.dialect.shares !== false,
        };
      default:
        return { children: this.children(size) };
    }
  }

  /** React 19.2 can render a reader for the sake of a provider that an inner one hides. */
  provided(size) {
    const dialect = this.dialect;
    if (dialect.level === 19) this.dialect = { ...dialect, isProvided: true };
    const children = this.children(size);
    this.dialect = dialect;
    return children;
  }

  /** Steers round two faults of React 19.2, which docs/compatibility.md lists. */
  activityContent(size) {
    const { mayBeHidden, suspends, portable } = this.dialect;
    let children = this.apart({ mayBeHidden: true }, () => this.children(size));
    const wrap = (kind, details) => (children = [this.wrapper(kind, children, { ...details, steers: true })]);
    // It loses track of nodes when hidden content suspends with no boundary of its own.
    if (suspends && !portable) wrap('suspense', { fallback: [{ kind: 'text', value: '…' }] });
    // It shows the bare text of an Activity or a Suspense boundary that turns visible inside a hidden one.
    if (mayBeHidden || suspends) wrap('host', { tag: 'div', triggers: [] });
    return children;
  }

  wrapper(kind, children, details) {
    this.nodes.push({ kind, id: this.nodes.length + 1, children, ...details });
    return this.nodes.at(-1);
  }

  /** React never retries the content of a boundary whose own fallback has suspended. The stack engine does. */
  fallback() {
    const make = () => this.some(0, 1, () => this.node(this.int(1, 2)));
    return this.dialect.discards ? this.apart({ suspends: false }, make) : make();
  }

  /** Makes nodes in a narrower dialect, which share no types with the others. */
  apart(changes, make) {
    const { dialect, featureSets } = this;
    Object.assign(this, { dialect: { ...dialect, ...changes }, featureSets: { class: [], function: [] } });
    const nodes = make();
    Object.assign(this, { dialect, featureSets });
    return nodes;
  }

  host(size) {
    const html = size === 0 && this.chance(12);
    return {
      tag: this.pick(['div', 'div', 'div', 'span', 'section']),
      live: this.chance(30),
      style: this.dialect.styles && this.chance(4),
      html,
      ref: this.ref(),
      triggers: chooseTriggers(this, 'host', []),
      children: html ? [] : this.children(size),
    };
  }

  component(kind, size) {
    const { modern } = this.dialect;
    // Components with the same features are of the same type, so reusing a set lets one update into another.
    const known = this.featureSets[kind];
    const uses = known.length > 0 && this.chance(45) ? this.pick(known) : chooseFeatures(this, kind);
    known.push(uses);
    const takesRef = kind === 'class' || uses.includes('forwardRef') || uses.includes('refProp');
    return {
      uses,
      mayBeHidden: this.dialect.mayBeHidden,
      frozen: this.chance(12),
      ref: takesRef && this.ref(),
      triggers: chooseTriggers(this, kind, uses),
      children: modern && this.chance(40) ? this.children(size) : [this.node(size, !modern)],
    };
  }

  ref() {
    const { modern, level } = this.dialect;
    const kinds = ['stable', 'inline', ...(modern ? ['object'] : []), ...(level === 19 ? ADDED_REFS : [])];
    return this.chance(25) && this.pick(kinds);
  }

  children(size) {
    return size <= 0 ? [] : this.split(size, this.int(1, Math.min(size, 4)), false);
  }

  split(size, count, single, keyChance) {
    const sizes = Array(count).fill(1);
    for (let left = size - count; left > 0; left -= 2) sizes[this.int(0, count - 1)] += Math.min(left, 2);
    return sizes.map((share) => this.node(share, single, keyChance));
  }

  /** Most of the children's ids, with a few of them moved or the whole reversed. */
  order(children) {
    const ids = children.filter(() => this.chance(80)).map((child) => child.id);
    this.some(0, 3, () => ids.splice(this.int(0, ids.length), 0, ...ids.splice(this.int(0, ids.length), 1)));
    return this.chance(15) ? ids.reverse() : ids;
  }

  step() {
    const { modern, portable, suspends, hides, throws } = this.dialect;
    const stateful = this.nodes.filter(({ kind, uses }) => kind === 'class' || (modern && uses?.length > 0));
    const clickable = this.nodes.filter(({ kind, triggers }) => kind === 'host' && triggers.length > 0);
    // Hidden content takes a suspended transition along with its next update: see docs/compatibility.md.
    const mayWait = modern && !portable && !(hides && suspends);
    const allAreTransitions = mayWait && this.chance(20);
    const update = () => ({
      id: this.pick(stateful).id,
      action: this.weighted({ bump: 8, keep: 1, force: 1 }),
      transition: suspends || hides ? allAreTransitions : mayWait && this.chance(20),
    });
    const kind = this.weighted({
      render: 20,
      update: stateful.length > 0 && this.dialect.updates !== false && 16,
      click: this.dialect.clicks !== false && clickable.length > 0 && 10,
      write: modern && this.dialect.writes !== false && 2,
      resolve: suspends && 14,
      reject: suspends && throws && this.dialect.without !== 'render errors' && 2,
      unmount: 1,
    });
    switch (kind) {
      case 'render':
        return { do: kind, t: this.int(0, 5), transition: mayWait && this.chance(15) };
      case 'update': {
        const inside = this.pick(portable ? ['batch'] : ['batch', 'timer', modern ? 'flushSync' : 'batch']);
        return { do: kind, inside, updates: this.some(1, 3, update) };
      }
      case 'click':
        return { do: kind, id: this.pick(clickable).id };
      case 'resolve':
      case 'reject':
        return { do: kind, resource: this.int(0, 1) };
      default:
        return { do: kind };
    }
  }
}

export const BOUNDARY = ['componentDidMount', 'getDerivedStateFromError', 'componentDidCatch'];
/** A program goes without one of these, if an error in a render must not meet an update from a callback. */
const APART_FROM_ERRORS = ['render errors', 'follow-up updates'];
const TEXTS = ['a', 'b', 'c', 0, 7, '', ' ', '<&>'];
const KEYED = ['host', 'class', 'function', 'fragment', 'provider', 'consumer', 'portal', 'suspense'];
