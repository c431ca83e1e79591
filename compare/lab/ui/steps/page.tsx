/**
 * What an engine has done so far, as seen from outside it: the DOM, the operations, and the calls to components.
 */
import { countUpTo } from '../../model/history';
import { DOM_ROOT, type DomNode, type Moment } from '../../model/moments';
import { outline } from '../../model/outline';
import type { Scene } from '../../model/scene';
import { React } from '../../twinfold';
import { Panel } from '../controls';
import { Rows } from './rows';

export function DomTree({ scene: { timeline, span, index, moment } }: { scene: Scene }) {
  const written = countUpTo(span.writes, index);
  const dom = timeline.dom.at(index);
  const loneText = ({ children }: DomNode) => {
    const child = children.length === 1 ? dom.get(children[0]) : undefined;
    return child?.name === '#text' ? child : undefined;
  };
  const [rows, touched] = React.useMemo(() => {
    const rows = outline(DOM_ROOT, dom, (node) => (loneText(node) ? [] : node.children));
    const writes = span.writes
      .slice(0, written)
      .map((write) => timeline.moments[write] as Moment & { type: 'dom' });
    // The body and the container are the same in every scenario, and would only take up room.
    const hidden = rows[1]?.node.content === 'id="root"' ? 2 : 1;
    const inside = rows
      .slice(hidden)
      .filter(({ node, depth }) => depth > 1 || node.name !== '#text' || node.content.trim())
      .map(({ node, depth }) => ({ node, depth: Math.max(0, depth - hidden) }));
    return [inside, new Map(writes.map(({ target, operation }) => [target, operation]))] as const;
  }, [timeline, timeline.dom.editionAt(index), written, span.first]);

  const rowOf = (write: Moment | null | undefined) =>
    write?.type === 'dom' && write.onPage
      ? rows.findIndex(({ node }) => node.id === write.target || loneText(node)?.id === write.target)
      : -1;
  return (
    <Panel title="DOM at this moment">
      <Rows
        length={rows.length}
        active={rowOf(moment)}
        follow={rowOf(timeline.moments[span.writes[written - 1]])}
        depthOf={(row) => rows[row].depth}
        empty="The container is empty."
      >
        {(row) => {
          const { node } = rows[row];
          const text = loneText(node);
          const operation = touched.get(node.id) ?? (text && touched.get(text.id));
          return (
            <>
              <Markup node={node} text={text} />
              <span className="aside">{operation && <span className="tag">{operation}</span>}</span>
            </>
          );
        }}
      </Rows>
    </Panel>
  );
}

function Markup({ node: { name, content }, text }: { node: DomNode; text?: DomNode }) {
  if (name === '#comment') return <span className="node none">{`<!--${content}-->`}</span>;
  if (name === '#text') return <span className="node text">{JSON.stringify(content)}</span>;
  return (
    <span className="node markup" title={content}>
      {`<${name}`}
      {content && <span className="key"> {content}</span>}
      {'>'}
      <span className="text">{text?.content}</span>
    </span>
  );
}

export function Logs({ scene }: { scene: Scene }) {
  return (
    <>
      <Log title="DOM operations" entries={scene.span.operations} scene={scene} />
      <Log title="Lifecycle calls" entries={scene.span.calls} scene={scene} />
    </>
  );
}

function Log({ title, entries, scene }: { title: string; entries: number[]; scene: Scene }) {
  const length = countUpTo(entries, scene.index);
  return (
    <Panel title={title} note={`${length.toLocaleString('en')} of ${entries.length.toLocaleString('en')}`}>
      <Rows
        length={length}
        active={scene.moment && entries[length - 1] === scene.index ? length - 1 : -1}
        follow={length - 1}
        empty={entries.length === 0 ? 'None in this update.' : 'None yet.'}
      >
        {(row) => {
          const moment = scene.timeline.moments[entries[row]];
          if (moment.type !== 'dom')
            return <span className="node">{moment.type === 'lifecycle' && moment.call}</span>;
          return (
            <span className="node" title={moment.text}>
              <b>{moment.operation}</b>
              <span className="key">{moment.text}</span>
            </span>
          );
        }}
      </Rows>
    </Panel>
  );
}
