/**
 * The instance tree, with the path of the recursion: the instances whose calls are still open.
 *
 * Counterpart: fiber.tsx.
 */
import { unchain } from '../../model/engine-state';
import type { Scene } from '../../model/scene';
import type { Branch } from '../../model/tree';
import { topFor, windowAround } from '../../model/tree-window';
import { React } from '../../twinfold';
import { Boxes, type Look, type Picking } from './boxes';
import { Canvas, Key, Links, type Link } from './canvas';
import { branchLine, columnsIn, ROWS, toBoxes } from './geometry';

export const STACK_EMPTY = 'Nothing is mounted yet.';

const KEY: [string, string][] = [
  ['arrow branch', 'child'],
  ['arrow branch taken', 'open calls'],
  ['waiting', 'dirty'],
];

export function InstanceTree({
  scene,
  focus,
  ...picking
}: Picking & { scene: Scene; focus: Branch | undefined }) {
  const { state, timeline, index, span } = scene;
  const stages = timeline.visits.stagesAt(index, span.first);
  const open = new Set(unchain(state.calls).map(({ node }) => node));
  const dirty = new Set(unchain(state.dirty));
  const lookOf = ({ node: { id } }: Branch): Look => ({
    states: [
      id === state.inHand && 'in hand',
      open.has(id) ? 'open' : stages(id),
      dirty.has(id) && 'update waiting',
    ],
  });

  function draw(width: number) {
    if (!focus) return null;
    const boxes = toBoxes(windowAround(focus, topFor(focus, ROWS), ROWS, columnsIn(width)), 0, width);
    const links = [...boxes.values()].flatMap((parent) =>
      parent.children.map((child): Link => ({
        kind: 'branch',
        path: branchLine(parent, boxes.get(child)!),
        isTaken: open.has(parent.branch.node.id) && open.has(child.branch.node.id),
      })),
    );
    return (
      <>
        <Links links={links} />
        <Boxes label="Instance tree" boxes={[...boxes.values()]} focus={focus} lookOf={lookOf} {...picking} />
      </>
    );
  }

  return (
    <div className="panel drawing">
      <h3>Instance tree</h3>
      {!focus && <p className="empty">{STACK_EMPTY}</p>}
      <Canvas label="Instances">{draw}</Canvas>
      <Key entries={KEY} />
    </div>
  );
}
