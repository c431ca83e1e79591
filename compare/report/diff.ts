/**
 * Shows where two pages differ, as a line diff of indented HTML.
 */
import { diffArrays } from 'diff';
import { firstDifference } from './judge';
import type { StepRecord } from './report';
import { clip, count, type Terminal } from './text';

interface Edit {
  sign: ' ' | '-' | '+';
  text: string;
}

const CONTEXT_LINES = 2;
const MOST_LINES = 40;
/** Aligning lists that differ throughout is slow, and lines beyond this many would not be shown anyway. */
const MOST_ALIGNED_LINES = 500;
const DEEPEST_INDENT = 12;
/** An element with text alone, or one tag, or text. Text and attribute values have their brackets escaped. */
const PIECE = /<([^\s/<>]+)[^<>]*>[^<]*<\/\1>|<[^>]*>|[^<]+/g;

export function formatPageDiff(a: StepRecord, b: StepRecord, { width, paint }: Terminal): string[] {
  const edits = diffLines(pageLines(a), pageLines(b));
  const isNearChange = (index: number) =>
    edits
      .slice(Math.max(index - CONTEXT_LINES, 0), index + CONTEXT_LINES + 1)
      .some(({ sign }) => sign !== ' ');
  const shown = [...edits.keys()].filter(isNearChange);

  const lines = shown.slice(0, MOST_LINES).flatMap((index, position) => {
    const { sign } = edits[index];
    const line = `${sign} ${clip(fromDifference(edits, index, width - 8), width - 8)}`;
    const gap = position > 0 && shown[position - 1] !== index - 1 ? [paint('dim', '  …')] : [];
    return [...gap, paint(sign === '-' ? 'red' : sign === '+' ? 'green' : 'dim', line)];
  });
  return shown.length > MOST_LINES
    ? [...lines, paint('dim', `  … and at least ${count(shown.length - MOST_LINES, 'more line')}`)]
    : lines;
}

export function pageLines({ html, outsideHtml, fields }: StepRecord): string[] {
  return [
    ...indentHtml(html),
    ...indentHtml(outsideHtml).map((line) => `(outside the root) ${line}`),
    ...fields.map((field, index) => `(form control ${index + 1}) ${field}`),
  ];
}

function indentHtml(html: string): string[] {
  const closedTags = new Set(html.match(/(?<=<\/)[^>]+/g));
  let depth = 0;
  return Array.from(html.matchAll(PIECE), ([piece, wholeElement]) => {
    if (piece.startsWith('</')) depth = Math.max(depth - 1, 0);
    // Text is quoted, so that a difference in spaces can be seen.
    const line =
      '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (piece.startsWith('<') ? piece : `"${piece}"`);
    if (!wholeElement && closedTags.has(/^<([^\s/>]+)/.exec(piece)?.[1] ?? '')) depth++;
    return line;
  });
}

/** Aligns the lists from just before the first difference. */
function diffLines(allA: string[], allB: string[]): Edit[] {
  const start = Math.max(firstDifference(allA, allB) - CONTEXT_LINES, 0);
  const [a, b] = [allA, allB].map((lines) => lines.slice(start, start + MOST_ALIGNED_LINES));
  const edits = diffArrays(a, b).flatMap(({ added, removed, value }) =>
    value.map((text): Edit => ({ sign: added ? '+' : removed ? '-' : ' ', text })),
  );
  // Where a list was cut, its running out before the other is no difference.
  const endOf = (all: string[], otherSign: Edit['sign']) =>
    all.length > start + MOST_ALIGNED_LINES
      ? edits.findLastIndex(({ sign }) => sign !== otherSign) + 1
      : Infinity;
  return edits.slice(0, Math.min(endOf(allA, '+'), endOf(allB, '-')));
}

/** A line too long to show starts near the place where it parts from the line that replaces it. */
function fromDifference(edits: Edit[], index: number, width: number): string {
  const { sign, text } = edits[index];
  const partner = edits[sign === '-' ? index + 1 : index - 1];
  if (sign === ' ' || partner?.sign !== (sign === '-' ? '+' : '-')) return text;
  const position = firstDifference(text, partner.text);
  return position < width - 10 ? text : `…${text.slice(position - 20)}`;
}
