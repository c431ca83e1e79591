/**
 * The two fiber trees, side by side, with the links that the work loop follows and the effect list.
 *
 * Counterpart: stack.tsx.
 */
import type { Scene } from '../../model/scene';
import { nearestIn, type Branch, type Tree } from '../../model/tree';
import { topFor, windowAround } from '../../model/tree-window';
import { pairOf, type Stage } from '../../model/visits';
import { React } from '../../twinfold';
import { effectsOf } from '../steps/nodes';
import { Boxes, type Look, type Picking } from './boxes';
import { Canvas, Key, Links, type Link } from './canvas';
import * as geometry from './geometry';
import { ROWS, type Box } from './geometry';

export const FIBER_TITLES = ['Current tree', 'Work in progress'];
export const FIBER_EMPTY = [
  'Nothing is committed yet.',
  'None. Each render builds one beside the current tree.',
];

const KEY: [string, string][] = [
  ['arrow child', 'child ↓ sibling →'],
  ['arrow return', 'return'],
  ['arrow child taken', 'the loop’s path'],
  ['arrow alternate', 'alternate'],
  ['arrow nextEffect', 'nextEffect'],
  ['flag', 'flagged'],
  ['waiting', 'lanes'],
];

interface FiberTreesProps extends Picking {
  scene: Scene;
  /** Current, then work in progress. */
  trees: Tree[];
  focus: Branch | undefined;
  note?: string;
}

export function FiberTrees({ scene, trees, focus, note, ...picking }: FiberTreesProps) {
  const { state, timeline, index, span } = scene;
  const stages = timeline.visits.stagesAt(index, span.first);
  const stageOf = ({ node }: Branch) => stages(node.id) ?? (node.id === state.inHand ? 'open' : undefined);
  const order = React.useMemo(() => new Map(state.effects.map((id, at) => [id, at + 1])), [state.effects]);
  const effectOf = ({ node }: Branch) => (state.phase === null ? undefined : order.get(node.id));
  const isShared = ({ node }: Branch) => trees[0].byPair.get(pairOf(node))?.node.id === node.id;

  function lookOf(branch: Branch, isNext: boolean): Look {
    if (isNext && isShared(branch)) return { states: ['shared'] };
    const { node } = branch;
    // A committed fiber keeps its old flags, but they mean nothing until it is work in progress again.
    const work = isNext ? [stageOf(branch), effectsOf(node).length > 0 && 'flagged'] : [];
    const states = [node.id === state.inHand && 'in hand', ...work, !!node.lanes?.length && 'update waiting'];
    return { states, effect: effectOf(branch) };
  }

  function draw(width: number) {
    const half = width / 2;
    const foci = trees.map((tree) => nearestIn(tree, focus));
    // Both windows start at one depth if they can, so that alternates are level.
    const top = focus ? topFor(focus, ROWS) : 0;
    const sides = foci.map((centre, side) => {
      const placed = centre
        ? windowAround(centre, Math.min(top, centre.depth), ROWS, geometry.columnsIn(half))
        : [];
      return geometry.toBoxes(placed, side * half, half);
    });
    const [current, next] = sides.map((boxes) => [...boxes.values()]);
    const links = [
      ...treeLinks(
        sides[0],
        () => undefined,
        () => false,
      ),
      ...treeLinks(sides[1], stageOf, isShared),
      ...alternateLinks(current, next, foci[1]),
      ...effectLinks([...current, ...next.filter(({ branch }) => !isShared(branch))], effectOf),
    ];
    return (
      <>
        <Links links={links} />
        {foci.map(
          (centre, side) =>
            centre && (
              <Boxes
                key={side}
                label={FIBER_TITLES[side]}
                boxes={side ? next : current}
                focus={centre}
                lookOf={(branch) => lookOf(branch, side === 1)}
                {...picking}
              />
            ),
        )}
      </>
    );
  }

  return (
    <div className="panel drawing pair">
      <div className="halves">
        {FIBER_TITLES.map((title, side) => (
          <div key={title}>
            <h3>
              {title}
              {side === 1 && note && <span className="note">{note}</span>}
            </h3>
            {!trees[side].root && <p className="empty">{FIBER_EMPTY[side]}</p>}
          </div>
        ))}
      </div>
      <Canvas label="Fiber trees">{draw}</Canvas>
      <Key entries={KEY} />
    </div>
  );
}

function treeLinks(
  boxes: ReturnType<typeof geometry.toBoxes>,
  stageOf: (branch: Branch) => Stage | undefined,
  isShared: (branch: Branch) => boolean,
): Link[] {
  return [...boxes.values()].flatMap((parent) => {
    const children = parent.children.map((child) => boxes.get(child)!);
    return children.flatMap((child, at) => {
      const { branch } = child;
      const isTaken = !isShared(branch) && stageOf(branch) !== undefined;
      const links: Link[] = [];
      if (at > 0)
        links.push({ kind: 'sibling', path: geometry.siblingLine(children[at - 1], child), isTaken });
      else if (branch.index === 0)
        links.push({ kind: 'child', path: geometry.childLine(parent, child), isTaken });
      // A shared fiber's `return` may still lead into the other tree.
      if (isShared(branch)) return links;
      const isWayUp =
        isTaken && branch === parent.branch.children.at(-1) && stageOf(parent.branch) === 'done';
      return [...links, { kind: 'return', path: geometry.returnLine(child, parent), isTaken: isWayUp }];
    });
  });
}

/** Only from the focus up to the top: one for every pair would hide the rest. */
function alternateLinks(current: Box[], next: Box[], focus: Branch | undefined): Link[] {
  const links: Link[] = [];
  for (let at = focus ?? null; at; at = at.parent) {
    const right = next.find(({ branch }) => branch === at);
    if (!right) break;
    const left = current.find(({ branch }) => branch.node.id === right.branch.node.alternate);
    if (left)
      links.push({ kind: 'alternate', path: geometry.alternateLine(left, right), isTaken: at === focus });
  }
  return links;
}

function effectLinks(boxes: Box[], effectOf: (branch: Branch) => number | undefined): Link[] {
  return boxes.flatMap((from) => {
    const effect = effectOf(from.branch);
    const to = effect && boxes.find(({ branch }) => effectOf(branch) === effect + 1);
    return to ? { kind: 'nextEffect', path: geometry.effectLine(from, to) } : [];
  });
}
