/**
 * The nodes of one drawn tree. The tree is one stop for the Tab key, and the arrow keys follow its links.
 */
import type { KeyboardEvent } from 'react';
import { nameNode } from '../../../story';
import { isComponent } from '../../model/inspection';
import { siblingOf, type Branch } from '../../model/tree';
import { pairOf } from '../../model/visits';
import { React } from '../../twinfold';
import { BOX_HEIGHT, type Box } from './geometry';

/** The node that the visitor has picked, by `pairOf`. */
export interface Picking {
  picked: number | null;
  pick(pair: number | null): void;
}

export interface Look {
  /** Each is a class of the box, and is read out with its name. */
  states: (string | false | undefined)[];
  /** Its place in the effect list. */
  effect?: number;
}

interface BoxesProps extends Picking {
  label: string;
  boxes: Box[];
  /** The node that the drawing is centred on. */
  focus: Branch;
  lookOf(branch: Branch): Look;
}

const LETTER_WIDTH = 6.05;
const PAGE = 25;

const MOVES: Record<string, ((from: Branch) => Branch | null | undefined) | undefined> = {
  Enter: (from) => from,
  ArrowDown: (from) => from.children[0],
  ArrowUp: (from) => from.parent,
  ArrowRight: (from) => siblingOf(from, 1),
  ArrowLeft: (from) => siblingOf(from, -1),
  PageDown: (from) => siblingOf(from, PAGE) ?? from.parent?.children.at(-1),
  PageUp: (from) => siblingOf(from, -PAGE) ?? from.parent?.children[0],
  Home: (from) => from.parent?.children[0],
  End: (from) => from.parent?.children.at(-1),
};

export function Boxes({ label, boxes, focus, lookOf, picked, pick }: BoxesProps) {
  const id = React.useId();
  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!move && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation(); // Elsewhere on the page, these keys step.
    pick(move ? pairOf((move(focus) ?? focus).node) : null);
  }
  return (
    <g
      className="tree"
      role="tree"
      aria-label={label}
      aria-activedescendant={id + focus.node.id}
      tabIndex={0}
      onKeyDown={onKeyDown}
      // A click picks without taking the focus, so that the arrow keys go on stepping.
      onMouseDown={(event) => event.preventDefault()}
    >
      {boxes.map((box) => {
        const { branch, x, y, width } = box;
        const { states, effect } = lookOf(branch);
        const words = states.filter((state) => typeof state === 'string');
        const pair = pairOf(branch.node);
        return (
          <g
            key={branch.node.id}
            id={id + branch.node.id}
            className={[
              'box',
              ...words.map((word) => word.replace(' ', '-')),
              branch === focus ? 'focus' : '',
            ].join(' ')}
            transform={`translate(${x} ${y})`}
            role="treeitem"
            aria-level={branch.depth + 1}
            aria-posinset={branch.index + 1}
            aria-setsize={branch.parent?.children.length ?? 1}
            aria-selected={pair === picked}
            onClick={() => pick(pair === picked ? null : pair)}
          >
            <title>{[nameFully(branch), ...words, ...(effect ? [`effect ${effect}`] : [])].join(', ')}</title>
            <rect className="ring" x={-3} y={-3} width={width + 6} height={BOX_HEIGHT + 6} rx={7} />
            <rect className="body" width={width} height={BOX_HEIGHT} rx={5} />
            <Label box={box} />
            {words.includes('update waiting') && <circle className="waiting" r={4} />}
            {effect ? (
              <Badge x={width} text={String(effect)} />
            ) : (
              words.includes('flagged') && <circle className="flag" cx={width} r={4} />
            )}
          </g>
        );
      })}
      <g aria-hidden="true">
        {boxes.map((box) => (
          <Beyond key={box.branch.node.id} box={box} pick={pick} />
        ))}
      </g>
    </g>
  );
}

function nameFully({ node }: Branch): string {
  return node.name === '#text' || node.text === null ? nameNode(node) : `${nameNode(node)} ${node.text}`;
}

function Label({ box: { branch, width } }: { box: Box }) {
  const { name, key, text } = branch.node;
  const room = Math.floor((width - 6) / LETTER_WIDTH);
  const cut = (words: string, length: number) =>
    words.length > length ? `${words.slice(0, length - 1)}…` : words;
  // A key tells rows apart, so the name gives way to it.
  const first = name === '#text' ? '' : cut(name, key === null ? room : Math.max(3, room - key.length - 1));
  const detail = name === '#text' ? JSON.stringify(text) : (key ?? text);
  const left = room - first.length;
  return (
    <text x={4} y={13.5}>
      <tspan className={isComponent(branch.node) ? 'component' : undefined}>{first}</tspan>
      {detail && left > (key === null && first ? 5 : 1) && (
        <tspan className={key === null ? 'words' : 'key'}>
          {shorten(first ? ` ${detail}` : detail, left)}
        </tspan>
      )}
    </text>
  );
}

/** Keys and texts that are alike tend to differ at the end, so the middle goes. */
function shorten(words: string, length: number): string {
  if (words.length <= length) return words;
  const tail = Math.min(3, length - 2);
  return `${words.slice(0, length - tail - 1)}…${words.slice(words.length - tail)}`;
}

function Badge({ x, text }: { x: number; text: string }) {
  const width = 7 + text.length * 5.5;
  return (
    <g className="badge">
      <rect x={x + 6 - width} y={-7} width={width} height={12} rx={6} />
      <text x={x + 6 - width / 2} y={2.2}>
        {text}
      </text>
    </g>
  );
}

/** Counts of what lies outside the window. A click on one moves the window there. */
function Beyond({ box: { branch, children, row, x, y, width }, pick }: { box: Box; pick: Picking['pick'] }) {
  const more = (text: string, to: Branch, dx: number, dy: number) => (
    <text className="more" x={x + dx} y={y + dy} onClick={() => pick(pairOf(to.node))}>
      {text}
    </text>
  );
  const all = branch.children;
  const before = children[0]?.branch.index ?? 0;
  const after = all.length - before - children.length;
  const sides = [before > 0 && `‹${before}`, after > 0 && `${after}›`];
  return (
    <>
      {row === 0 && branch.parent && more(`↑ ${branch.depth} above`, branch.parent, 0, -5)}
      {children.length === 0 && all.length > 0 && more(`↓ ${all.length}`, all[0], 8, BOX_HEIGHT + 11)}
      {children.length > 0 && sides[0] && more(sides[0], all[before - 1], 32, BOX_HEIGHT + 9)}
      {children.length > 0 &&
        sides[1] &&
        more(sides[1], all[all.length - after], sides[0] ? Math.max(width - 4, 62) : 32, BOX_HEIGHT + 9)}
    </>
  );
}
