/**
 * All that is known of one node at one position in an update, and why it rendered or did not.
 */
import type { TraceField, TraceNode, TraceUpdate, TraceVisit } from '../../../lib/trace';
import { listReasons } from '../../sentences/reasons';
import { nameNode } from '../../story';
import type { Scene } from './scene';
import { treeAt, type Branch } from './tree';
import { pairOf, type Entry } from './visits';

export interface Inspection {
  why: string;
  props: TraceField[];
  hooks: TraceField[];
  taken: TraceUpdate[];
  queue: TraceUpdate[];
}

type Visited = Entry & { visit: TraceVisit };

export function inspect(scene: Scene, branch: Branch): Inspection {
  const { timeline, span, index } = scene;
  const past = timeline.visits.of(branch.node).filter(({ moment }) => moment <= index);
  const standing = past.filter(({ discardedAt = Infinity }) => discardedAt > index);
  const visits = standing.filter(isVisit);
  // An update can take several renders, and one that passes the node by must not hide one that did work.
  const last =
    visits.findLast(
      ({ moment, visit }) => moment >= span.first && (visit.didRender || visit.taken.length > 0),
    ) ?? visits.at(-1);
  const isFresh = last !== undefined && last.moment >= span.first;
  // What an earlier update changed is simply what the node has now.
  const fields = (all: TraceField[] = []) =>
    isFresh ? all : all.flatMap(({ name, value }) => (value === null ? [] : { name, value }));
  const queues = standing.map((entry) =>
    'queue' in entry ? entry.queue : isVisit(entry) && entry.visit.queue,
  );

  let why: string;
  if (isFresh) why = explainVisit(branch.node, last.visit, standing.slice(standing.indexOf(last)));
  else if (past.some((entry) => isVisit(entry) && entry.moment >= span.first))
    why = 'The render that reached it was thrown away, so it is as it was before.';
  else why = explainAbsence(scene, branch);
  return {
    why,
    props: fields(last?.visit.props),
    hooks: fields(last?.visit.hooks),
    taken: isFresh ? last.visit.taken : [],
    queue: queues.findLast(Boolean) || [],
  };
}

export function isComponent({ name, kind }: TraceNode): boolean {
  return !name.startsWith('#') && !/^(HostComponent|ReactDOMComponent)$/.test(kind);
}

function explainVisit(node: TraceNode, { didRender, reasons }: TraceVisit, since: Entry[]): string {
  const verb = !didRender
    ? 'Skipped'
    : reasons[0] === 'new'
      ? 'Mounted'
      : isComponent(node)
        ? 'Rendered'
        : 'Visited';
  const thrown = since.find((entry) => 'threw' in entry)?.threw;
  const ending = thrown ? ` Then it ${thrown === 'error' ? 'threw an error' : 'suspended'}.` : '';
  const sequel = since.filter(isVisit).length > 1 ? ' A later render skipped it.' : '';
  return `${verb}${reasons.length > 0 ? `, because ${listReasons(reasons)}` : ''}.${ending}${sequel}`;
}

/** The engine has not come to the node, so the reason lies later in the update, or with an ancestor. */
function explainAbsence({ timeline, span }: Scene, branch: Branch): string {
  const visitOf = ({ node }: Branch) =>
    timeline.visits
      .of(node)
      .filter(isVisit)
      .findLast(({ moment }) => moment >= span.first && moment <= span.last)?.visit;
  if (visitOf(branch)) return 'Not reached yet.';
  if (span.cut) return 'Not reached before the trace was cut.';

  const end = timeline.states[span.last];
  const ends = [end.root ?? end.current, end.workInProgress].map((root) => treeAt(timeline, span.last, root));
  if (!ends.some(({ byPair }) => byPair.has(pairOf(branch.node))))
    return 'Not rendered: this update removes it.';
  for (let above = branch.parent; above; above = above.parent) {
    const visit = visitOf(above);
    if (!visit) continue;
    const name = nameNode(above.node);
    if (!visit.didRender)
      return `Not visited: ${name} above it is skipped, because ${listReasons(visit.reasons)}.`;
    return above === branch.parent
      ? `Skipped, because ${name} hands it the same element as before.`
      : `Not visited: ${name} hands the same element as before to a node above it.`;
  }
  return 'Not visited: this update starts neither here nor above.';
}

function isVisit(entry: Entry): entry is Visited {
  return 'visit' in entry;
}
