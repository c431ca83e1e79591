/**
 * How instances and fibers are written down: in a tree, and in a line of facts.
 */
import type { ReactNode } from 'react';
import type { TraceNode } from '../../../../lib/trace';
import { isComponent } from '../../model/inspection';
import { React } from '../../twinfold';

const MOST_ITEMS = 6;

export function NodeName({ node }: { node: TraceNode | undefined }) {
  if (!node) return null;
  return (
    <span className="node" title={node.kind}>
      {node.name !== '#text' && <b className={isComponent(node) ? 'component' : undefined}>{node.name}</b>}
      {node.key !== null && <span className="key">key={node.key}</span>}
      {node.text !== null && <span className="text">{JSON.stringify(node.text)}</span>}
    </span>
  );
}

export function Fact({ name, wide, children }: { name: string; wide?: boolean; children: ReactNode }) {
  const value = React.useRef<HTMLElement>(null);
  // A value that is too long for its line scrolls, and then the keyboard has to reach it.
  React.useEffect(() => {
    const element = value.current!;
    element.tabIndex = element.scrollWidth > element.clientWidth ? 0 : -1;
  });
  return (
    <div className={wide ? 'wide' : undefined}>
      <dt>{name}</dt>
      <dd ref={value}>{children || <span className="none">none</span>}</dd>
    </div>
  );
}

/** A queue of nodes. A long one shows the stretch around `active`. */
export function Queue(props: {
  ids: number[];
  active?: number | null;
  get(id: number): TraceNode | undefined;
}) {
  const { ids, active = null, get } = props;
  const first = Math.max(0, Math.min(ids.indexOf(active ?? -1) - 1, ids.length - MOST_ITEMS));
  const rest = ids.length - first - MOST_ITEMS;
  return (
    <>
      {first > 0 && <span className="none">{first} before</span>}
      {ids.slice(first, first + MOST_ITEMS).map((id, index) => {
        const node = get(id);
        return (
          <span key={index} className="chip" aria-current={id === active || undefined}>
            <NodeName node={node && { ...node, text: node.name === '#text' ? node.text : null }} />
          </span>
        );
      })}
      {rest > 0 && <span className="none">{rest} more</span>}
    </>
  );
}

/** These two change nothing that can be seen, and would be on most components. "Flags" still lists them. */
export function effectsOf({ flags = [] }: TraceNode): string[] {
  return flags.filter((flag) => flag !== 'PerformedWork' && flag !== 'Reshaped');
}
