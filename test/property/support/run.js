/**
 * One program on one renderer. The result is a log: callbacks and DOM operations in the order in which they
 * happened, and the HTML after each step.
 */
import { buildResult } from './elements.js';
import { expectSameLog, isOutcome, isRenderCall, isRenderPhase } from './logs.js';
import { Page, visibleHtml } from './page.js';
import { printStep } from './print.js';
import { discardRenderers, getRenderer } from './renderers.js';
import { createResource, createStore } from './stores.js';

const LOG_LIMIT = 20000;

export async function expectToFollow(engine, oracle, program) {
  const expected = await runProgram(oracle, program, { observe: true });
  const actual = await runProgram(engine, program, { observe: true });
  // Under `render()`, React has nowhere to report an error that a second attempt has cured.
  const isComparable = (line) => program.options.api !== 'render' || !line.startsWith('ERROR recovered');
  expectSameLog({ [oracle]: expected, [engine]: actual.filter(isComparable) });
}

/** Leaves out the calls of the render phase, which are repeated as often as a render is tried. */
export async function expectToCommitAlike(engine, oracle, program, settings = { observe: true }) {
  const commits = async (name) =>
    (await runProgram(name, program, settings)).filter(
      // React 19.2 does not report a cured error if the second attempt suspends: see docs/compatibility.md.
      (line) => !isRenderCall(line) && !line.startsWith('ERROR recovered'),
    );
  expectSameLog({ [oracle]: await commits(oracle), [engine]: await commits(engine) });
}

/**
 * React 19.2 can fail to remove hidden nodes (docs/compatibility.md). Where it has removed fewer, or has one
 * node twice, the calls and the visible page must agree all the same.
 */
export async function expectToCommitAlikeInSight(engine, oracle, program) {
  try {
    await expectToCommitAlike(engine, oracle, program);
  } catch (error) {
    const expected = await runProgram(oracle, program, { observe: true });
    const actual = await runProgram(engine, program, { observe: true });
    const removals = (log) => log.filter((line) => line.startsWith('DOM remove')).length;
    const hasTwice = (log) => log.some((line) => /^HTML .*( id="n\d+").*\1/.test(line));
    const hasLeftNodes = removals(expected) < removals(actual) || (hasTwice(expected) && !hasTwice(actual));
    if (!hasLeftNodes) throw error;
    await expectToCommitAlike(engine, oracle, program, { serialize: visibleHtml });
  }
}

export async function expectToEndAlike(engine, oracle, program) {
  const outcomes = async (name) =>
    (await runProgram(name, program, { serialize: visibleHtml })).filter(isOutcome);
  expectSameLog({ [oracle]: await outcomes(oracle), [engine]: await outcomes(engine) });
}

/** React 19.2 can retry two boundaries in turn for ever (docs/compatibility.md), and then has no answer to give. */
export function unlessReactNeverRests(test) {
  return async (program) => {
    try {
      await test(program);
    } catch (error) {
      discardRenderers();
      const neverRests = await runProgram('React 19', program).then(
        (log) => log.length > LOG_LIMIT,
        ({ message }) => message.includes('still busy'),
      );
      discardRenderers();
      if (!neverRests) throw error;
    }
  };
}

/** `settings` may hold `observe` (log DOM operations), `serialize`, and overrides of the program's options. */
export async function runProgram(name, program, settings) {
  const run = new Run(name, program, settings);
  for (const step of program.steps) await run.take(step);
  await run.finish();
  return run.log;
}

export class Run {
  log = [];
  /** The components that steps can update: those that have reported a mount. */
  owners = new Set();
  /** By node id, for a program that `discards`: how often it was bumped, and each instance's way to update. */
  counts = new Map();
  updaters = new Map();
  sleepers = [];
  types = new Map();
  /** Every result of `useId`. */
  ids = [];
  store = createStore();
  resources = [createResource('resource 0'), createResource('resource 1')];
  /** The triggers that have updated state in this step. Each does so once, so that every step ends. */
  fired = new Set();
  inRender = false;
  isOnServer = false;
  top = { id: 0, cache: new Map(), update() {} };

  constructor(name, program, { observe, serialize, ...overrides } = {}) {
    const {
      development,
      api = 'render',
      moves,
      hydrate,
      identifierPrefix,
    } = { ...program.options, ...overrides };
    this.program = program;
    this.serialize = serialize;
    this.renderer = getRenderer(name, { development });
    this.React = this.renderer.React;
    this.context = this.React.createContext?.(0);
    this.page = new Page(this.renderer, { observe });
    const onRecoverableError = (error) => this.surfaced('recovered from', error.cause ?? error);
    const options = { api, moves, hydrate, identifierPrefix, onRecoverableError };
    this.root = this.renderer.createRoot(this.page.container, options);
    this.api = api;
  }

  element(t) {
    const { children, modern, portable } = this.program;
    const tree = buildResult(this, children, { t, note: '', owner: this.top });
    // With no boundary at all, React holds back the whole screen, which a stack cannot do.
    return modern && portable ? this.React.createElement(this.React.Suspense, null, tree) : tree;
  }

  async take(step) {
    const { loop } = this.renderer;
    this.write(`STEP ${printStep(step)}`);
    this.fired.clear();
    // Long enough for React 18 to stop holding back what follows a fallback.
    loop.time += 1000;
    loop.onError = (error) => this.surfaced('uncaught', error);
    loop.guard(() => this.perform(step));
    await loop.settle();
    this.write(`HTML ${this.page.html(this.serialize)}`);
  }

  async finish() {
    await this.take({ do: 'unmount' });
    this.page.close();
  }

  perform(step) {
    const { React, root } = this;
    const schedule = ({ transition }, work) => (transition ? React.startTransition(work) : work());
    switch (step.do) {
      case 'render': {
        const element = this.element(step.t);
        // React 15 cannot render nothing at the root.
        if (!element && !this.program.modern) return root.unmount();
        const callback = this.api === 'render' ? () => this.write('rendered') : undefined;
        return schedule(step, () => root.render(element, callback));
      }
      case 'update': {
        const batch = {
          batch: React.unstable_batchedUpdates,
          flushSync: React.flushSync,
          timer: (work) => work(),
        };
        const send = (update) => {
          if (this.program.discards) return this.updateAll(update.id, update.action);
          const targets = [...this.owners].filter((owner) => owner.id === update.id);
          for (const owner of targets) schedule(update, () => owner.update(update.action));
        };
        return batch[step.inside](() => {
          step.updates.forEach(send);
          this.afterUpdates();
        });
      }
      case 'click': {
        const target = this.page.stage.querySelector(`[id="n${step.id}"]`);
        // Nobody can click hidden content. Only legacy has put the discarded update there, and React 19 may not answer.
        const { discards, level } = this.program;
        if ((discards || level === 19) && target?.closest('[style*="display: none"]')) return;
        return target?.dispatchEvent(new this.renderer.window.MouseEvent('click', { bubbles: true }));
      }
      case 'write':
        this.endWaits();
        return React.unstable_batchedUpdates(this.store.write);
      case 'unmount':
        return root.unmount();
      default:
        return this.resources[step.resource][step.do]();
    }
  }

  /**
   * An update that suspends has still mounted and unmounted components on legacy, where React `discards` it
   * (docs/compatibility.md). So there a node's count outlives its instances, and an update reaches them all.
   */
  connect(owner, update) {
    if (!this.program.discards) return void (owner.update = update);
    if (!this.updaters.has(owner.id)) this.updaters.set(owner.id, new Map());
    this.updaters.get(owner.id).set(owner, update);
    owner.update = (action) => this.updateAll(owner.id, action);
  }

  updateAll(id, action) {
    if (action === 'bump') this.counts.set(id, this.countAtMount(id) + 1);
    this.endWaits();
    for (const update of [...(this.updaters.get(id)?.values() ?? [])]) update(action);
  }

  /** Content that was dropped has no instance to hear of a new count or of the store, so both end its wait. */
  endWaits() {
    for (const wake of this.sleepers.splice(0)) wake();
  }

  read(resource) {
    try {
      resource.read();
    } catch (thrown) {
      if (!this.program.discards || !thrown.then) throw thrown;
      throw Promise.race([thrown, new Promise((wake) => this.sleepers.push(wake))]);
    }
  }

  use(resource) {
    if (!this.program.discards) return this.React.use(resource.promise);
    try {
      this.read(resource);
    } catch (race) {
      this.React.use(race);
      this.use(resource); // A replay gets past a wait that an update has ended.
    }
  }

  countAtMount(id) {
    return this.counts.get(id) ?? 0;
  }

  /** Every user callback comes through here, to be logged and to do what its node's triggers say. */
  called(node, name, { t, owner, event }, detail = '') {
    this.write(`#${node.id} ${name} t=${t} ${detail}`.trimEnd());
    if (this.log.length > LOG_LIMIT) throw new Error('The program does not stop.');
    for (const trigger of node.triggers ?? []) {
      const { when, action, at } = trigger;
      if (when !== name || (at !== undefined && t % 3 !== at)) continue;
      if (action === 'throw') throw new Error(`#${node.id} threw in ${name}`);
      if (action === 'suspend') this.read(this.resources[trigger.resource]);
      else if (action === 'use') this.use(this.resources[trigger.resource]);
      else if (action === 'stop') event.stopPropagation();
      else if (action === 'mark') owner.update(action, t);
      else if (!this.fired.has(trigger)) {
        this.fired.add(trigger);
        // React 19 shows a transition as pending even if a render has started it: see docs/compatibility.md.
        // On the server, React refuses to start one.
        const isStrict = this.program.level === 19 || this.isOnServer;
        this.inRender = isStrict ? isRenderPhase(name) : name === 'render';
        if (action === 'parent') owner.parent?.update('bump');
        else owner.update(action);
        this.inRender = false;
      }
    }
  }

  /** Twinfold words its own errors, so only the program's are logged by their text. */
  surfaced(how, error) {
    const isOurs = /^(#\d+ threw|resource \d|The program)/.test(error.message);
    const isCrash = error instanceof TypeError || error instanceof RangeError || error.name !== 'Error';
    this.write(`ERROR ${how} ${isOurs ? error.message : isCrash ? error.stack : 'an error of the renderer'}`);
  }

  // For the fault tests: an effect or an instance has started or ended, or a batch is about to close.
  opened() {}
  closed() {}
  afterUpdates() {}

  write(line) {
    this.log.push(...this.page.takeOperations(), line);
  }
}
