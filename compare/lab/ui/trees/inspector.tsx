/**
 * One node, close up: why it rendered or was skipped, its props and hooks before and after, and its queue.
 */
import type { ReactNode } from 'react';
import type { TraceField, TraceUpdate } from '../../../../lib/trace';
import { inspect } from '../../model/inspection';
import type { Scene } from '../../model/scene';
import { siblingOf, type Branch } from '../../model/tree';
import { pairOf } from '../../model/visits';
import { React } from '../../twinfold';
import { Button } from '../controls';
import { NodeName } from '../steps/nodes';
import type { Picking } from './boxes';

const MOST_UPDATES = 50;

export function Inspector({
  scene,
  branch,
  picked,
  pick,
}: Picking & { scene: Scene; branch: Branch | undefined }) {
  const box = React.useRef<HTMLDivElement>(null);
  const isPicked = picked !== null;
  React.useEffect(() => {
    // Where the tree and this do not fit on the screen together, the tree must not be scrolled away.
    const drawing = box.current!.parentElement!.querySelector('.drawing')?.getBoundingClientRect();
    if (isPicked && drawing && box.current!.getBoundingClientRect().bottom - drawing.top < innerHeight - 120)
      box.current!.scrollIntoView({ block: 'nearest' });
  }, [isPicked]);
  const found = branch && inspect(scene, branch);
  const hint = isPicked
    ? 'The picked node is not in the tree at this moment.'
    : 'Pick a node in the tree, to see why it rendered or was skipped.';
  return (
    <div className="inspector" role="group" aria-label="Inspector" ref={box}>
      <div className="title">
        <h3>{isPicked ? 'Picked' : 'In hand'}</h3>
        <NodeName node={branch?.node} />
        {branch && <span className="none">{describeLinks(branch)}</span>}
        {isPicked && (
          <Button
            className="quiet"
            icon="close"
            title="Follow the node in hand again"
            onClick={() => pick(null)}
          />
        )}
      </div>
      <p className="why" aria-live={isPicked ? 'polite' : 'off'}>
        {found?.why ?? hint}
      </p>
      {found && (
        <div className="columns" key={pairOf(branch.node)}>
          <Column title="Props">{found.props.map(field)}</Column>
          <Column title="Hooks and state">{found.hooks.map(field)}</Column>
          <Column title="Updates">
            {[...updates(found.taken, 'applied'), ...updates(found.queue, 'queued')]}
          </Column>
        </div>
      )}
    </div>
  );
}

function Column({ title, children }: { title: string; children: ReactNode[] }) {
  return (
    <div>
      <h4>{title}</h4>
      {children.length === 0 ? (
        <p className="none">none</p>
      ) : (
        <ul aria-label={title} tabIndex={0}>
          {children}
        </ul>
      )}
    </div>
  );
}

function field({ name, value, before }: TraceField, index: number) {
  return (
    <li key={index}>
      <b>{name}</b>{' '}
      {before === undefined ? (
        value
      ) : (
        <>
          <del>{before ?? 'absent'}</del> → <ins>{value ?? 'absent'}</ins>
          {before === value && <span className="none"> (a new one)</span>}
        </>
      )}
    </li>
  );
}

function updates(all: TraceUpdate[], word: string): ReactNode[] {
  const items = all.slice(0, MOST_UPDATES).map(({ target, action, lanes }, index) => (
    <li key={word + index}>
      <span className="none">{word}</span> <b>{target}</b> ← {action}
      {lanes.map((lane) => (
        <React.Fragment key={lane}>
          {' '}
          <span className="tag">{lane}</span>
        </React.Fragment>
      ))}
    </li>
  ));
  const rest = all.length - MOST_UPDATES;
  return rest > 0 ? [...items, <li key={word} className="none">{`${rest} more ${word}`}</li>] : items;
}

function describeLinks(branch: Branch): string {
  const { node, parent, children } = branch;
  if (node.alternate === undefined) return node.kind + (node.domID ? `, _domID ${node.domID}` : '');
  const links = { child: children[0], sibling: siblingOf(branch, 1), return: parent };
  return Object.entries(links)
    .map(([link, to]) => `${link}: ${to?.node.name ?? 'null'}`)
    .join(', ');
}
