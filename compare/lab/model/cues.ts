/**
 * Where each lesson stops, and what its choices mean in a trace.
 *
 * No answer is written here. A choice is something that could happen, and an engine's answer is whichever of
 * them comes first in its trace after the stop.
 */
import type { TraceEvent } from '../../../lib/trace';
import type { Moment } from './moments';
import type { Span, Timeline } from './timeline';

type Match = (moment: Moment) => boolean;

export interface Cue {
  /** The lesson stops at the first moment of its step that matches. */
  stop: Match;
  /** In the order of the lesson's choices. */
  choices: Match[];
}

export interface Answer {
  choice: number;
  /** Positions in the update: where the question is asked, and where it is answered. */
  asked: number;
  answered: number;
}

/** Null if the trace never gets to the stop, or then does none of the choices. */
export function findAnswer({ stop, choices }: Cue, { moments }: Timeline, span: Span): Answer | null {
  const stops = span.stops.map((index) => moments[index]);
  const asked = stops.findIndex(stop) + 1;
  for (let at = asked; asked > 0 && at < stops.length; at++) {
    const choice = choices.findIndex((matches) => matches(stops[at]));
    if (choice !== -1) return { choice, asked, answered: at + 1 };
  }
  return null;
}

const calls =
  (call: string): Match =>
  (moment) =>
    moment.type === 'lifecycle' && moment.call === call;

/** `pattern` is for the line in the list of DOM operations. */
const operates =
  (pattern: RegExp): Match =>
  (moment) =>
    moment.type === 'dom' && pattern.test(`${moment.operation} ${moment.text}`);

const traces =
  (test: (event: TraceEvent) => boolean): Match =>
  (moment) =>
    moment.type === 'trace' && test(moment.event);

const changesPage: Match = (moment) => moment.type === 'dom' && moment.onPage;
const queuesUpdate = traces(({ kind }) => kind === 'enqueue' || kind === 'schedule');
const throws = traces(({ kind }) => kind === 'throw');
const notesPayload = traces(({ nodes }) => nodes.some(({ updatePayload }) => updatePayload));
const reachesLink = traces((event) =>
  event.kind === 'beginWork'
    ? event.nodes.some(({ id, name }) => id === event.node && name === 'a')
    : event.kind === 'call' && event.method === '_updateDOMProperties',
);

/** By the lesson's id. */
export const CUES: Record<string, Cue> = {
  'recursion-against-a-loop': {
    stop: calls('Score.render'),
    choices: [changesPage, calls('Score.render')],
  },
  'writing-now-or-noting-for-later': {
    stop: reachesLink,
    choices: [notesPayload, operates(/^attribute/), operates(/^create <a>/)],
  },
  'keys-and-moves': {
    stop: traces(({ kind }) => kind === 'list'),
    choices: [operates(/^move <li> "e"/), operates(/^move <li> "a"/), operates(/^text/)],
  },
  'one-component-replaces-another': {
    stop: calls('App.render'),
    choices: [calls('Inbox.constructor'), calls('Login.componentWillUnmount')],
  },
  batching: {
    stop: queuesUpdate,
    choices: [calls('Counter.render'), queuesUpdate],
  },
  'interrupting-a-render': {
    stop: calls('Row.render'),
    choices: [calls('Row.render'), calls('Likes.render')],
  },
  errors: {
    stop: throws,
    choices: [calls('Price.render'), changesPage],
  },
  'waiting-for-data': {
    stop: throws,
    choices: [operates(/^insert <p> "Loading/), traces(({ kind }) => kind === 'hold')],
  },
  hooks: {
    stop: calls('Chat.render'),
    choices: [calls('Chat.useEffect cleanup'), calls('Chat.useEffect'), changesPage],
  },
  context: {
    stop: calls('App.render'),
    choices: [calls('Toolbar.render'), calls('Swatch.render'), calls('Footer.render')],
  },
  'server-rendering-and-hydration': {
    stop: calls('Likes.render'),
    choices: [operates(/^create <button>/), calls('Likes.useEffect')],
  },
  actions: {
    stop: calls('Likes.render'),
    choices: [operates(/"0 likes"$/), operates(/"6 likes"$/), operates(/"5 likes"$/)],
  },
};
