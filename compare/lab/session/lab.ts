/**
 * The lab's state, and everything that the visitor can do to it. The interface only draws this.
 */
import type { Moves } from '../../../lib/engine';
import { CompileError } from '../../load/compile';
import type { Gesture } from '../frames/protocol';
import { loadDrafts, saveDraft, saveSetting, type Scenario } from '../model/drafts';
import type { Level, Link, View } from '../model/link';
import { ENGINES, perEngine, type PerEngine } from '../model/moments';
import { spanOf } from '../model/scene';
import type { Span } from '../model/timeline';
import { LESSONS } from './lessons';
import { prepare } from './prepare';
import { Run, type Problem } from './run';
import { BUILT_IN } from './scenarios';

export class Lab {
  /** The scenarios that came from the command line or from a link. */
  readonly opened: Scenario[] = [];
  scenario = BUILT_IN[0];
  text = this.scenario.source;
  moves: Moves = 'forward';
  /** The visitor's choice. A scenario that needs 19 gets it anyway. */
  level: Level = 18;
  view: View = 'steps';
  lesson = LESSONS[0];
  isEditing = false;
  /** Null until the text has been run. */
  run: Run | null = null;
  syntaxError: Problem | null = null;
  /** A message about the lab itself, such as a link that would not open. */
  notice: string | null = null;
  update = 0;
  position = 0;
  /** The text of the run. */
  ranText: string | null = null;
  /** The elements that the live pages go in. They outlast the components that show them. */
  readonly hosts = perEngine(() => document.createElement('div'));

  private wantedPlace: Link['place'] = null;
  private version = 0;
  private readonly listeners = new Set<() => void>();

  getVersion = () => this.version;
  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  get spans(): PerEngine<Span> | null {
    const { run } = this;
    return run?.isReady
      ? perEngine((engine) => spanOf(run.timelines[engine], run.updates, this.update))
      : null;
  }

  /** The last position in the chosen update. */
  get length(): number {
    return Math.max(...ENGINES.map((engine) => this.spans?.[engine].stops.length ?? 0));
  }

  get isStale(): boolean {
    return this.run !== null && this.text !== this.ranText;
  }

  get problems(): Problem[] {
    return this.syntaxError ? [this.syntaxError] : (this.run?.problems ?? []);
  }

  set(changes: Partial<Pick<Lab, 'view' | 'lesson' | 'isEditing' | 'notice'>>): void {
    Object.assign(this, changes);
    this.changed();
  }

  /**
   * Only the lab's own code and the visitor's own file run unasked. Code from a link waits for a click, and
   * so does a saved edit: it may have started as a link, or be the reason that the page was reloaded.
   */
  open(scenario: Scenario, place: Link['place'] = null): void {
    this.run?.stop();
    this.run = this.syntaxError = null;
    this.scenario = scenario;
    this.text = loadDrafts().find((draft) => draft.scenario.id === scenario.id)?.text ?? scenario.source;
    this.wantedPlace = place;
    saveSetting('scenario', scenario.id);
    const isOwn = scenario.origin === 'built-in' || scenario.origin === 'file';
    if (isOwn && this.text === scenario.source) this.start();
    else this.set({ isEditing: true });
  }

  edit(text: string): void {
    this.text = text;
    if (!saveDraft(this.scenario, text)) {
      this.notice =
        'This browser will not store your edit, so a reload would lose it. Copy a link to keep it.';
    }
    this.changed();
  }

  start(): void {
    try {
      const bundle = prepare(this.scenario, this.text);
      this.syntaxError = null;
      this.ranText = this.text;
      this.launch(bundle, []);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.syntaxError = { engines: [], during: 'Syntax error', message: error.reason, line: error.line };
      this.set({ isEditing: true });
    }
  }

  setMoves(moves: Moves): void {
    this.moves = moves;
    this.runAgain();
  }

  setLevel(level: Level): void {
    this.level = level;
    this.runAgain();
  }

  goTo(position: number, update = this.update): void {
    this.update = Math.max(0, Math.min(update, (this.run?.updates.length ?? 0) - 1));
    this.position = Math.max(0, Math.min(position, this.length));
    this.changed();
  }

  /** With the same code and the same clicks, so that only a setting differs. */
  private runAgain(): void {
    if (!this.run) return this.changed();
    if (this.run.isReady) this.wantedPlace = { update: this.update + 1, position: 0 };
    this.launch(this.run.options.bundle, this.run.gestures);
  }

  private launch(bundle: Run['options']['bundle'], gestures: Gesture[], level = this.level): void {
    this.run?.stop();
    const run: Run = new Run({
      hosts: this.hosts,
      bundle,
      level,
      moves: this.moves,
      gestures,
      onChange: (change) => {
        // Only running a scenario tells what it needs.
        if (run.needs19 && level !== 19) return this.launch(bundle, gestures, 19);
        if (change === 'update') return this.goTo(0, run.updates.length - 1);
        if (change === 'other') return this.changed();
        // The first step is a plain mount. What a scenario is about comes after it, or is where it goes wrong.
        const isUsers = this.scenario.origin !== 'built-in';
        const opening = isUsers && run.parting !== -1 ? run.parting + 1 : 2;
        const { update, position } = this.wantedPlace ?? { update: opening, position: 0 };
        this.wantedPlace = null;
        this.goTo(position, update - 1);
      },
    });
    this.run = run;
    this.changed();
  }

  private changed(): void {
    this.version++;
    for (const listener of this.listeners) listener();
  }
}
