/**
 * The inside of the stack engine: one tree of instances, the calls that are open, and the batch around them.
 */
import { unchain } from '../../model/engine-state';
import { outline } from '../../model/outline';
import type { Scene } from '../../model/scene';
import { React } from '../../twinfold';
import { Panel } from '../controls';
import { Inspector } from '../trees/inspector';
import { InstanceTree, STACK_EMPTY } from '../trees/stack';
import { useTrees } from '../trees/use-trees';
import { Fact, NodeName, Queue } from './nodes';
import { Rows } from './rows';

export function StackInternals({ scene, isDrawn }: { scene: Scene; isDrawn: boolean }) {
  const { state, nodes } = scene;
  const calls = unchain(state.calls).reverse();
  const { subject, focus, picking } = useTrees(scene, [state.root]);
  const transactions = unchain(state.transactions).reverse();
  const dirty = unchain(state.dirty).reverse();
  return (
    <>
      {isDrawn ? <InstanceTree scene={scene} focus={focus} {...picking} /> : <InstanceList scene={scene} />}
      <Panel title="Call stack" note={`depth ${calls.length}`}>
        <Rows length={calls.length} active={calls.length - 1} empty="Empty. It grows as the engine recurses.">
          {(row) => (
            <>
              <span className="node">{calls[row].method}</span>
              <span className="aside">{nodes.get(calls[row].node)?.name}</span>
            </>
          )}
        </Rows>
      </Panel>
      <dl className="facts">
        <Fact name="Transactions" wide>
          {transactions.length > 0 &&
            transactions.map(({ name }, depth) => (
              <span
                key={depth}
                className="chip"
                aria-current={depth === transactions.length - 1 || undefined}
              >
                {name}
              </span>
            ))}
        </Fact>
        <Fact name="Closing" wide>
          {transactions.findLast(({ closing }) => closing)?.closing}
        </Fact>
        <Fact name="In hand" wide>
          {state.inHand !== null && (
            <>
              <NodeName node={nodes.get(state.inHand)} />
              <span className="none">{nodes.get(state.inHand)?.kind}</span>
            </>
          )}
        </Fact>
        <Fact name="Dirty queue" wide>
          {dirty.length > 0 && <Queue ids={dirty} get={nodes.get} />}
        </Fact>
      </dl>
      <Inspector scene={scene} branch={subject} {...picking} />
    </>
  );
}

function InstanceList({ scene: { state, nodes, timeline, index } }: { scene: Scene }) {
  const rows = React.useMemo(
    () => outline(state.root, nodes, (node) => timeline.newcomers.childrenAt(node, index)),
    [timeline, index],
  );
  return (
    <Panel title="Instance tree" note="_domID">
      <Rows
        length={rows.length}
        active={rows.findIndex(({ node }) => node.id === state.inHand)}
        depthOf={(row) => rows[row].depth}
        empty={STACK_EMPTY}
      >
        {(row) => (
          <>
            <NodeName node={rows[row].node} />
            <span className="aside">{rows[row].node.domID || ''}</span>
          </>
        )}
      </Rows>
    </Panel>
  );
}
