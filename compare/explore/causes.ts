/**
 * Says why two engines parted, as far as their notes (see witness.ts) show it.
 */
import type { Note } from './witness';

export interface Cause {
  kind: keyof typeof LESSONS;
  message: string;
  /** Each is `file:line`. The first is the one to look at. */
  places: string[];
  /** A page of the package, with its heading. */
  lesson: string;
}

export const LESSONS = {
  'state-read': 'docs/tour.md#5-batching',
  'mount-order': 'docs/tour.md#4-one-component-replaces-another',
  'late-effect': 'docs/tour.md#5-batching',
  batching: 'docs/tour.md#5-batching',
};

/** One engine's notes of one step. */
export interface Account {
  engine: string;
  notes: Note[];
}

type Rule = (a: Account, b: Account) => Cause[];

const MOST_CAUSES = 3;
const TELLING: Rule[] = [findStateReads, findSwaps(/componentWill(?:Mount|ReceiveProps|Update)$/)];
/** Most apps batch something, and have some effect that waits, with no harm. */
const COMMON: Rule[] = [findBatches, findLateEffects, findSwaps(/\.(?:constructor|render)$/)];

/** `steps` holds both engines' accounts of each step. The harm may have been done some steps before it showed. */
export function findCauses(steps: [Account, Account][]): Cause[] {
  const latestFirst = (rules: Rule[]) =>
    steps.toReversed().map(([a, b]) => rules.flatMap((rule) => [...rule(a, b), ...rule(b, a)]));
  const [telling, common] = [TELLING, COMMON].map(latestFirst);
  // A common cause is named only from the last step that shows anything, and only if that shows nothing better.
  const last = common.findIndex((causes, step) => causes.length + telling[step].length > 0);
  const causes = [...telling.flat(), ...(telling[last]?.length === 0 ? common[last] : [])];
  return [...new Map(causes.map((each) => [each.kind + each.places[0], each])).values()].slice(
    0,
    MOST_CAUSES,
  );
}

function findStateReads(a: Account, b: Account): Cause[] {
  const stale = notesOf(b, 'read').filter(({ isApplied }) => !isApplied);
  return notesOf(a, 'read')
    .filter(({ place, isApplied }) => isApplied && stale.some((read) => read.place === place))
    .map(({ place, updatePlace }) =>
      cause(
        'state-read',
        [place, updatePlace],
        `this.state is read at ${place}, after the setState at ${updatePlace}, outside a batch. ${a.engine} has applied the update by then, and ${b.engine} has not. Pass setState a function, or read the state in its callback.`,
      ),
    );
}

function findSwaps(early: RegExp): Rule {
  return (a, b) => {
    const [first, second] = [a, b].map((account) => notesOf(account, 'call'));
    const indexIn = (calls: typeof first, name: string) => calls.findIndex(({ call }) => call === name);
    return first.flatMap((leaving, index) => {
      if (!/componentWillUnmount$|cleanup$/.test(leaving.call)) return [];
      const overtakes = ({ call }: { call: string }) =>
        early.test(call) &&
        indexIn(first, call) > index &&
        indexIn(second, call) !== -1 &&
        indexIn(second, call) < indexIn(second, leaving.call);
      const coming = first.find(overtakes);
      if (!coming) return [];
      return cause(
        'mount-order',
        [coming.place, leaving.place],
        `${leaving.call} (${leaving.place}) and ${coming.call} (${coming.place}) changed places. ${a.engine} runs the first before the second, and ${b.engine} after it, so it can undo what the second did. Move that work to componentDidMount, componentDidUpdate or an effect.`,
      );
    });
  };
}

function findLateEffects(a: Account, b: Account): Cause[] {
  const runsAt = (account: Account, place: string) =>
    notesOf(account, 'call').filter((note) => note.place === place);
  const updatesBefore = ({ notes }: Account, effect: Note) =>
    notes.slice(0, notes.indexOf(effect)).filter(({ kind }) => kind === 'update').length;
  return notesOf(b, 'call')
    .filter(({ call, place }) => {
      const [[early], [late]] = [runsAt(a, place), runsAt(b, place)];
      if (!call.includes('.useEffect') || !early) return false;
      return (late.isLate && !early.isLate) || updatesBefore(b, late) > updatesBefore(a, early);
    })
    .map(({ call, place }) =>
      cause(
        'late-effect',
        [place],
        `${call} (${place}) ran later. ${a.engine} runs it with the update, and ${b.engine} afterwards, so other code can come between. Move whatever depends on the effect into it.`,
      ),
    );
}

function findBatches(a: Account, b: Account): Cause[] {
  const isApplied = (account: Account, place: string) =>
    notesOf(account, 'update').some((note) => note.place === place && note.isApplied);
  const places = new Set(notesOf(b, 'update').map(({ place }) => place));
  const batched = [...places].filter((place) => isApplied(a, place) && !isApplied(b, place));
  if (batched.length === 0) return [];
  const message = `State is set outside a batch at ${batched.join(', ')}. ${a.engine} renders at once, and ${b.engine} later, in one batch. So the code that follows sees the old props and DOM there, and a state in between is never rendered.`;
  return [cause('batching', batched, message)];
}

function notesOf<K extends Note['kind']>({ notes }: Account, kind: K): Extract<Note, { kind: K }>[] {
  return notes.filter((note): note is Extract<Note, { kind: K }> => note.kind === kind);
}

function cause(kind: Cause['kind'], places: string[], message: string): Cause {
  return { kind, message, places, lesson: LESSONS[kind] };
}
