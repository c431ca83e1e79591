/**
 * The inside of the fiber engine: its two trees, the fiber in hand, and how far the render or commit has got.
 */
import type { FiberPhase, TraceNode } from '../../../../lib/trace';
import { outline, type Row } from '../../model/outline';
import type { Scene } from '../../model/scene';
import { React } from '../../twinfold';
import { Panel } from '../controls';
import { FIBER_EMPTY, FIBER_TITLES, FiberTrees } from '../trees/fiber';
import { Inspector } from '../trees/inspector';
import { useTrees } from '../trees/use-trees';
import { effectsOf, Fact, NodeName, Queue } from './nodes';
import { Rows } from './rows';

const PHASES: FiberPhase[] = ['render', 'snapshot', 'mutation', 'layout', 'passive'];
const PAUSES = { yield: 'paused', hold: 'waiting for data' };

export function FiberInternals({ scene, isDrawn }: { scene: Scene; isDrawn: boolean }) {
  const { state, nodes } = scene;
  const { trees, subject, focus, picking } = useTrees(scene, [state.current, state.workInProgress]);
  const inHand = state.inHand === null ? undefined : nodes.get(state.inHand);
  const note = state.paused ? PAUSES[state.paused] : undefined;
  return (
    <>
      {isDrawn ? (
        <FiberTrees scene={scene} trees={trees} focus={focus} note={note} {...picking} />
      ) : (
        <FiberLists scene={scene} />
      )}
      <dl className="facts">
        <Fact name="Phase" wide>
          {PHASES.map((phase) => (
            <span key={phase} className="chip phase" aria-current={phase === state.phase || undefined}>
              {phase}
            </span>
          ))}
        </Fact>
        <Fact name="In hand">{inHand && <NodeName node={inHand} />}</Fact>
        <Fact name="Lanes">{state.lanes.join(', ')}</Fact>
        <Fact name="Flags">{inHand?.flags?.join(', ')}</Fact>
        <Fact name="Yields">{`${state.yields}${state.discards ? `, ${state.discards} discarded` : ''}`}</Fact>
        <Fact name="updatePayload" wide>
          {inHand?.updatePayload && `[${inHand.updatePayload.join(', ')}]`}
        </Fact>
        <Fact name="Effect list" wide>
          {state.effects.length > 0 && <Queue ids={state.effects} active={state.inHand} get={nodes.get} />}
        </Fact>
      </dl>
      <Inspector scene={scene} branch={subject} {...picking} />
    </>
  );
}

function FiberLists({ scene: { state, nodes, timeline, index } }: { scene: Scene }) {
  const [current, workInProgress, inCurrent] = React.useMemo(() => {
    const [current, next] = [state.current, state.workInProgress].map((root) =>
      outline(root, nodes, (node) => node.children),
    );
    return [current, next, new Set(current.map(({ node }) => node.id))] as const;
  }, [timeline, index]);
  const inHand = state.inHand === null ? undefined : nodes.get(state.inHand);
  // A committed fiber keeps its old flags, but they mean nothing until it is work in progress again.
  const inCommit = React.useMemo(() => new Set(state.effects), [state.effects]);
  const isCommitting = ({ id }: TraceNode) => state.phase !== null && inCommit.has(id);

  const tree = (rows: Row<TraceNode>[], empty: string, aside: (node: TraceNode) => JSX.Element) => (
    <Rows
      length={rows.length}
      active={rows.findIndex(({ node }) => node.id === state.inHand)}
      follow={rows.findIndex(({ node }) => node.id === inHand?.alternate)}
      depthOf={(row) => rows[row].depth}
      empty={empty}
    >
      {(row) => (
        <>
          <NodeName node={rows[row].node} />
          {aside(rows[row].node)}
        </>
      )}
    </Rows>
  );
  return (
    <>
      <Panel title={FIBER_TITLES[0]}>
        {tree(current, FIBER_EMPTY[0], (node) => (
          <Tags names={[...(isCommitting(node) ? effectsOf(node) : []), ...(node.lanes ?? [])]} />
        ))}
      </Panel>
      <Panel title={FIBER_TITLES[1]} note={state.paused ? PAUSES[state.paused] : undefined}>
        {tree(workInProgress, FIBER_EMPTY[1], (node) =>
          inCurrent.has(node.id) ? <span className="aside">shared</span> : <Tags names={effectsOf(node)} />,
        )}
      </Panel>
    </>
  );
}

function Tags({ names }: { names: string[] }) {
  return (
    <span className="aside" title={names.join(', ')}>
      {names.length > 0 && <span className="tag">{names[0]}</span>}
      {names.length > 1 && <span className="tag">+{names.length - 1}</span>}
    </span>
  );
}
