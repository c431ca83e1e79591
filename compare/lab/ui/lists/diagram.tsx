/**
 * The old order above the new one, with a line for each node that is reused. Only the part in sight is drawn.
 */
import type { TraceListItem } from '../../../../lib/trace';
import type { EventOf } from '../../../story';
import { React } from '../../twinfold';

type Decision = EventOf<'listItem'>;
export type Action = Decision['action'];

export const ACTIONS: Record<Action, { sign: string; word: string; total: string }> = {
  keep: { sign: '=', word: 'stays', total: 'Stayed' },
  move: { sign: '→', word: 'moves', total: 'Moved' },
  create: { sign: '+', word: 'new', total: 'Created' },
  delete: { sign: '×', word: 'deleted', total: 'Deleted' },
};

const PITCH = 62;
const BOX = { width: 52, height: 38 };
const OLD_TOP = 56;
const NEW_TOP = 190;
const HEIGHT = 274;
const DRAWN_COLUMNS = 24;
const MOST_LINES = 150;

export function ListDiagram({ list, decisions }: { list: EventOf<'list'>; decisions: Decision[] }) {
  const box = React.useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = React.useState(0);
  const latest = decisions.at(-1);
  const column = latest?.newIndex ?? latest?.oldIndex ?? 0;

  React.useLayoutEffect(() => {
    const element = box.current!;
    const leftmost = (column + 2) * PITCH - element.clientWidth;
    element.scrollLeft = Math.min(Math.max(element.scrollLeft, leftmost), (column - 1) * PITCH);
    setScrolled(element.scrollLeft);
  }, [column]);

  const first = Math.max(0, Math.floor(scrolled / PITCH) - 2);
  const inSight = (index: number | null) => index !== null && index >= first && index < first + DRAWN_COLUMNS;
  const shown = decisions.filter(({ oldIndex, newIndex }) => inSight(oldIndex) || inSight(newIndex));
  const row = (items: TraceListItem[], side: 'oldIndex' | 'newIndex') =>
    items.slice(first, first + DRAWN_COLUMNS).map((item, offset) => {
      const decision = shown.find((each) => each[side] === first + offset);
      const props = { item, index: first + offset, isOld: side === 'oldIndex', action: decision?.action };
      return <Item key={props.index} {...props} isLatest={decision !== undefined && decision === latest} />;
    });
  const width = Math.max(list.before.length, list.after.length) * PITCH + 6;
  return (
    <div className="diagram">
      <span className="label" style={{ top: OLD_TOP }}>
        {list.before.length > 0 ? 'Old' : 'Old: empty'}
      </span>
      <span className="label" style={{ top: NEW_TOP }}>
        {list.after.length > 0 ? 'New' : 'New: empty'}
      </span>
      <div ref={box} onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollLeft)}>
        <svg width={width} height={HEIGHT} role="img" aria-label="The old order above the new order">
          {shown.slice(-MOST_LINES).map((decision, index) => (
            <Line key={index} decision={decision} isLatest={decision === latest} />
          ))}
          <g className="old">{row(list.before, 'oldIndex')}</g>
          <g className="new">{row(list.after, 'newIndex')}</g>
          {list.moves === 'forward' && list.before.length > 0 && (
            <Marker index={latest?.lastPlacedIndex ?? 0} />
          )}
        </svg>
      </div>
    </div>
  );
}

function Item(props: {
  item: TraceListItem;
  index: number;
  isOld: boolean;
  action?: Action;
  isLatest: boolean;
}) {
  const { item, index, isOld, action, isLatest } = props;
  const label = item.keyed ? item.label : `#${item.label}`;
  const hasWord = action && (action === 'delete' || !isOld);
  return (
    <g
      className={`item ${action ?? ''}`}
      aria-current={isLatest || undefined}
      transform={`translate(${centre(index)} ${isOld ? OLD_TOP : NEW_TOP})`}
    >
      <title>{item.keyed ? `key ${item.label}` : `no key, position ${item.label}`}</title>
      <rect x={-BOX.width / 2} rx={8} {...BOX} />
      <text className={label.length > 4 ? 'name long' : 'name'} y={BOX.height / 2}>
        {label.length > 7 ? `${label.slice(0, 6)}…` : label}
      </text>
      <text className="index" y={isOld ? -10 : BOX.height + 12}>
        {index}
      </text>
      {hasWord && (
        <text className="word" y={BOX.height + (isOld ? 12 : 28)}>
          {ACTIONS[action].word}
        </text>
      )}
    </g>
  );
}

function Line({
  decision: { oldIndex, newIndex, action },
  isLatest,
}: {
  decision: Decision;
  isLatest: boolean;
}) {
  if (oldIndex === null || newIndex === null) return null;
  const top = OLD_TOP + BOX.height;
  const middle = (top + NEW_TOP) / 2;
  const [from, to] = [centre(oldIndex), centre(newIndex)];
  const path = `M${from} ${top}C${from} ${middle} ${to} ${middle} ${to} ${NEW_TOP}`;
  return <path className={`line ${action}`} aria-current={isLatest || undefined} d={path} />;
}

function Marker({ index }: { index: number }) {
  return (
    <g
      className="marker"
      style={{ transform: `translate(${centre(Math.max(0, index))}px, ${OLD_TOP - 20}px)` }}
    >
      <path d="M-5 -7h10l-5 7z" />
      <text y={-17}>last placed</text>
    </g>
  );
}

function centre(index: number): number {
  return 34 + index * PITCH;
}
