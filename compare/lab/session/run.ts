/**
 * One run of a scenario: a live page for each engine, and all that they have reported so far.
 */
import { scripts } from 'lab:assets';
import type { Moves } from '../../../lib/engine';
import { LIMITS } from '../../limits';
import { appsOf, type ScenarioBundle } from '../../load/bundle';
import type { FromScenario, Gesture, ToScenario } from '../frames/protocol';
import type { Level } from '../model/link';
import {
  ENGINE_TITLES,
  ENGINES,
  perEngine,
  type EngineName,
  type PerEngine,
  type Update,
} from '../model/moments';
import { Timeline } from '../model/timeline';
import { HANG_SECONDS, Sandbox } from './sandbox';

export interface Problem {
  engines: EngineName[];
  /** Such as "Step 2". */
  during: string;
  message: string;
  line: number | null;
}

export interface RunOptions {
  hosts: PerEngine<HTMLElement>;
  bundle: ScenarioBundle;
  level: Level;
  moves: Moves;
  /** What the visitor did in an earlier run, to do again after the steps. */
  gestures: Gesture[];
  onChange(change: 'ready' | 'update' | 'other'): void;
}

const MAX_PROBLEMS = 5;
const LONGEST_TEXT = 2000;
/** Events that come closer together than this are one gesture to an app's clock. */
const PAUSE_MILLISECONDS = 250;

/** The engine keeps the page's real timers when an app's seal replaces them. */
const engineScript = (level: Level) =>
  `(function (setTimeout) {${scripts.development[level]}\n}).call(window, setTimeout.bind(window));`;

export class Run {
  readonly updates: Update[] = [];
  readonly timelines = perEngine(() => new Timeline());
  readonly warnings = perEngine((): string[] => []);
  readonly problems: Problem[] = [];
  readonly gestures: Gesture[];
  /** The requests of an app that were refused. */
  readonly refused: string[] = [];
  readonly isApp: boolean;
  about = '';
  /** Whether the scenario says `level: 19`. */
  needs19 = false;
  /** Whether the steps are over on both engines. */
  isReady = false;
  isFull = false;
  private readonly pages: PerEngine<Sandbox<ToScenario, FromScenario>>;
  /** The engines take turns, because their frames can share one thread and one clock. */
  private readonly toRun: EngineName[] = [...ENGINES];
  /** What each step left on each engine's page, by the update's id. */
  private readonly outcomes = perEngine(() => new Map<string, string>());
  private readonly hasTimers = perEngine(() => false);
  private hasActed = false;
  private clock = 0;

  constructor(readonly options: RunOptions) {
    this.gestures = [...options.gestures];
    this.isApp = appsOf(options.bundle).length > 0;
    this.pages = perEngine(
      (engine) =>
        new Sandbox(options.hosts[engine], {
          title: `Live page on the ${ENGINE_TITLES[engine].toLowerCase()} engine`,
          scripts: [engineScript(options.level), scripts.serverRenderers[options.level], scripts.scenario],
          isServed: this.isApp,
          receive: (message) => this.receive(engine, message),
          onHang: () => this.giveUp(engine),
        }),
    );
    this.runNext();
  }

  /** The index of the first step that left the two pages different, or -1. */
  get parting(): number {
    return this.updates.findIndex(({ id }) => {
      const [legacy, fiber] = ENGINES.map((engine) => this.outcomes[engine].get(id));
      return legacy !== undefined && fiber !== undefined && legacy !== fiber;
    });
  }

  stop(): void {
    clearTimeout(this.clock);
    for (const engine of ENGINES) this.pages[engine].remove();
  }

  private runNext(): void {
    const { bundle, moves, gestures, onChange } = this.options;
    const [engine] = this.toRun;
    if (engine) return this.pages[engine].send({ type: 'run', engine, moves, bundle, gestures });
    this.isReady = true;
    this.passTime();
    onChange('ready');
  }

  /**
   * An app's clock moves only when it is told to. From here, both pages are told between the same gestures.
   * A second passes soon after a gesture, as it does after a step, and then each second while a timer is set.
   */
  private passTime(): void {
    clearTimeout(this.clock);
    const isPause = this.hasActed && this.isApp;
    if (!this.isReady || !(isPause || ENGINES.some((engine) => this.hasTimers[engine]))) return;
    const gesture: Gesture = { id: '', label: '', type: isPause ? 'pause' : 'wait', path: [], init: {} };
    this.clock = window.setTimeout(
      () => {
        this.hasActed = false;
        this.gestures.push(gesture);
        for (const engine of ENGINES) this.pages[engine].send({ type: 'repeat', gesture });
      },
      isPause ? PAUSE_MILLISECONDS : 1000,
    );
  }

  private receive(engine: EngineName, message: FromScenario): void {
    const known = this.updates.length;
    switch (message.type) {
      case 'loaded':
        this.about = text(message.about);
        this.needs19 = message.needs19;
        break;
      case 'moments': {
        const { id, label } = message.update;
        this.timelines[engine].append(id, JSON.parse(message.json));
        if (!this.updates.some((update) => update.id === id)) this.updates.push({ id, label: text(label) });
        break;
      }
      case 'outcome':
        this.outcomes[engine].set(message.id, message.outcome);
        return;
      case 'settled':
        this.hasTimers[engine] = message.hasTimers;
        return this.passTime();
      case 'refused':
        if (this.refused.length < LIMITS.consoleMessages && !this.refused.includes(text(message.request)))
          this.refused.push(text(message.request));
        break;
      case 'gesture':
        clearTimeout(this.clock);
        // A blur comes between a button's press and its click.
        this.hasActed ||= Boolean(message.gesture.act) && message.gesture.type !== 'focusout';
        this.gestures.push(message.gesture);
        this.pages[engine === 'legacy' ? 'fiber' : 'legacy'].send({
          type: 'repeat',
          gesture: message.gesture,
        });
        return;
      case 'console':
        if (this.warnings[engine].length < LIMITS.consoleMessages)
          this.warnings[engine].push(text(message.text));
        break;
      case 'problem':
        this.addProblem(engine, text(message.during), text(message.message), Number(message.line) || null);
        break;
      case 'full':
        this.isFull = true;
        break;
      case 'done':
        if (this.toRun[0] !== engine) return;
        this.toRun.shift();
        this.runNext();
    }
    this.options.onChange(this.isReady && this.updates.length > known ? 'update' : 'other');
  }

  private addProblem(engine: EngineName, during: string, message: string, line: number | null): void {
    const same = this.problems.find((problem) => problem.message === message && problem.during === during);
    if (!same && this.problems.length < MAX_PROBLEMS)
      this.problems.push({ engines: [engine], during, message, line });
    if (same && !same.engines.includes(engine)) same.engines.push(engine);
  }

  /** A hung frame can hold the other one's thread too, so both go. */
  private giveUp(engine: EngineName): void {
    this.stop();
    const message = `The page did not answer for ${HANG_SECONDS} seconds, so the scenario was stopped. Look for code that never returns, or render less.`;
    this.addProblem(this.toRun[0] ?? engine, 'Running', message, null);
    this.isReady = true;
    this.options.onChange('ready');
  }
}

function text(value: unknown): string {
  return String(value).slice(0, LONGEST_TEXT);
}
