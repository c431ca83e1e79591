/**
 * An engine's trees at the scene's moment, and the node that the drawing and the inspector are about.
 */
import type { Scene } from '../../model/scene';
import { treeAt } from '../../model/tree';
import { pairOf } from '../../model/visits';
import { React } from '../../twinfold';

/** A later tree in `roots` is preferred, where a node is in several. */
export function useTrees({ timeline, index, state, nodes }: Scene, roots: (number | null)[]) {
  const trees = React.useMemo(() => roots.map((root) => treeAt(timeline, index, root)), [timeline, index]);
  // Ids mean nothing in another run, so a pick lasts as long as its timeline.
  const [choice, setChoice] = React.useState<{ of: unknown; pair: number | null } | null>(null);
  const picked = choice?.of === timeline ? choice.pair : null;
  const pick = (pair: number | null) => setChoice({ of: timeline, pair });

  const find = (pair: number | null | undefined) =>
    pair == null ? undefined : trees.map(({ byPair }) => byPair.get(pair)).findLast(Boolean);
  const node = nodes.get(state.inHand ?? -1);
  const inHand = find(node && pairOf(node));
  const subject = picked === null ? inHand : find(picked);
  const focus = subject ?? inHand ?? trees.findLast(({ root }) => root)?.root;
  return { trees, subject, focus, picking: { picked, pick } };
}
