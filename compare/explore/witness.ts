/**
 * Notes, with the user's own lines, the things whose order or timing differs between engines.
 *
 * It takes a stack trace for each, so it attends only the last run of a finding. causes.ts reads the notes.
 */
import type { UserValue } from '../../lib/element/types';
import type { Api } from '../load/bindings';
import { originalPlace, userPlaces, type Place } from '../load/places';
import type { Script } from '../load/script';
import type { CallDetail } from '../record/lifecycle';

/** A place is written `file:line`. */
export type Note =
  /** `isLate`: the task of the last render is over. */
  | { kind: 'call'; call: string; place: string; isLate: boolean }
  /** `isApplied`: it rendered before it returned. */
  | { kind: 'update'; place: string; isApplied: boolean }
  | { kind: 'read'; place: string; updatePlace: string; isApplied: boolean };

const MOST_NOTES = 2000;
/** A store's subscribers are far below the user's `dispatch`. */
const STACK_FRAMES = 40;

export class Witness {
  private notes: Note[] = [];
  private renders = 0;
  private isRenderTask = false;
  /** The last `setState` of each instance in this step, until its state is replaced. */
  private updates = new WeakMap<object, { updatePlace: string; isApplied: boolean }>();
  private readonly watched = new WeakSet<object>();
  private readonly definitions = new Map<string, string | undefined>();

  constructor(private readonly scripts: Script[]) {}

  hear(call: string, detail?: CallDetail): void {
    if (call.endsWith('.render')) {
      this.renders++;
      this.isRenderTask = true;
      // Behind any microtask that the engine queues for this render's effects.
      queueMicrotask(() => queueMicrotask(() => (this.isRenderTask = false)));
    }
    if (!detail) return;
    if (detail.self?.setState && !this.watched.has(detail.self)) this.watchInstance(detail.self);
    const place = this.findDefinition(call, String(detail.callee));
    if (place) this.add({ kind: 'call', call, place, isLate: !this.isRenderTask });
  }

  watchHooks(api: Api): void {
    const setters = new WeakMap<object, unknown>();
    for (const name of ['useState', 'useReducer']) {
      const hook = { ...api }[name];
      if (!hook) continue;
      api[name] = (...args: unknown[]) => {
        const [state, set] = hook(...args);
        if (!setters.has(set)) setters.set(set, (value: unknown) => void this.update(() => set(value)));
        return [state, setters.get(set)];
      };
    }
  }

  takeNotes(): Note[] {
    this.updates = new WeakMap();
    return this.notes.splice(0);
  }

  private watchInstance(instance: UserValue): void {
    this.watched.add(instance);
    const { setState } = instance;
    let { state } = instance;
    const watchedSetState = (...args: unknown[]) => {
      this.updates.delete(instance);
      const update = this.update(() => setState.apply(instance, args));
      if (update) this.updates.set(instance, update);
    };
    Reflect.defineProperty(instance, 'setState', {
      value: watchedSetState,
      configurable: true,
      writable: true,
    });
    // A library such as MobX may have an accessor of its own there.
    if (!Object.getOwnPropertyDescriptor(instance, 'state')?.writable) return;
    Reflect.defineProperty(instance, 'state', {
      get: () => {
        const update = this.updates.get(instance);
        const place = update && this.findCaller(true);
        if (update && place) this.add({ kind: 'read', place, ...update });
        return state;
      },
      set: (value) => {
        this.updates.delete(instance);
        state = value;
      },
    });
  }

  private update(work: () => void): { updatePlace: string; isApplied: boolean } | undefined {
    const place = this.findCaller(false);
    const { renders } = this;
    work();
    const isApplied = this.renders > renders;
    if (!place) return undefined;
    this.add({ kind: 'update', place, isApplied });
    return { updatePlace: place, isApplied };
  }

  /** With `isDirect`, nothing if the nearest frame in the page is a library's or the engine's. */
  private findCaller(isDirect: boolean): string | undefined {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = STACK_FRAMES;
    const frames = new Error().stack!.split('\n').filter((frame) => frame.includes('twinfold-script:'));
    Error.stackTraceLimit = stackTraceLimit;
    return write(userPlaces(frames.slice(0, isDirect ? 1 : undefined).join('\n'), this.scripts)[0]);
  }

  /** A function cannot be asked where it is, but its text can be looked for, from its component's name on. */
  private findDefinition(call: string, text: string): string | undefined {
    const key = call + text;
    if (this.definitions.has(key)) return this.definitions.get(key);
    const script = this.scripts.find(({ code }) => code.includes(text));
    let place: Place | undefined;
    if (script) {
      const { code } = script;
      const name = call.split('.')[0].replace(/\W/g, '');
      const after = code.indexOf(
        text,
        code.search(new RegExp(`(?:class|function|var|let|const) ${name}\\b`)),
      );
      const lines = code.slice(0, after === -1 ? code.indexOf(text) : after).split('\n');
      place = originalPlace(script, lines.length, lines.at(-1)!.length + 1);
    }
    this.definitions.set(key, place && /node_modules|^twinfold:/.test(place.file) ? undefined : write(place));
    return this.definitions.get(key);
  }

  private add(note: Note): void {
    if (this.notes.length < MOST_NOTES) this.notes.push(note);
  }
}

function write(place: Place | undefined): string | undefined {
  return place && `${place.file}:${place.line}`;
}
