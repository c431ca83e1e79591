/**
 * Writes the engines' pages as escaped HTML, a node to a line, with a mark on each node that differs.
 */
import { diffArrays } from 'diff';
import { escapeHtml as escape } from '../bench/report/chart';
import { pageLines } from './diff';
import { firstDifference } from './judge';
import type { StepRecord } from './report';
import { count, printable } from './text';

/** A longer page is shown only around its marks. */
const MOST_LINES = 300;
const CONTEXT_LINES = 8;
/** Aligning pages that differ in more places is slow, so all between the first and the last is marked. */
const MOST_EDITS = 1000;

/** Each page is set against the first, and the first against the first that differs from it. */
export function markPages(records: StepRecord[]): string[] {
  const pages = records.map((record) => pageLines(record).map(printable));
  const rival = pages.find((lines) => firstDifference(lines, pages[0]) !== -1) ?? pages[0];
  return pages.map((lines, index) => markLines(lines, index === 0 ? rival : pages[0]));
}

function markLines(lines: string[], other: string[]): string {
  const partners = findDifferences(lines, other);
  const changes = [...partners.keys()].slice(0, MOST_LINES);
  const parting = Math.max(firstDifference(lines, other), 0);
  const isShown = (index: number) =>
    lines.length <= MOST_LINES ||
    (changes.length > 0 ? changes : [parting]).some((change) => Math.abs(change - index) <= CONTEXT_LINES);

  const shown: string[] = [];
  let next = 0;
  const skipTo = (index: number) => index > next && shown.push(`<i>… ${count(index - next, 'line')}</i>`);
  for (const index of [...lines.keys()].filter(isShown)) {
    skipTo(index);
    next = index + 1;
    const partner = partners.get(index);
    shown.push(partner === undefined ? escape(lines[index]) : markLine(lines[index], partner));
  }
  skipTo(lines.length);
  return shown.join('\n');
}

/** The index of each line that `other` lacks, with the line that stands in its place there, if one does. */
function findDifferences(lines: string[], other: string[]): Map<number, string> {
  const partners = new Map<number, string>();
  const edits = diffArrays(other, lines, { maxEditLength: MOST_EDITS });
  if (!edits) {
    const [start, end] = commonEnds(lines, other);
    for (let index = start; index < lines.length - end; index++) partners.set(index, '');
  }
  let index = 0;
  edits?.forEach(({ added, removed, value }, at) => {
    const replaced = edits[at - 1]?.removed ? edits[at - 1].value : [];
    if (added) value.forEach((_, offset) => partners.set(index + offset, replaced[offset] ?? ''));
    if (!removed) index += value.length;
  });
  return partners;
}

function markLine(line: string, partner: string): string {
  if (!partner) return `<mark>${escape(line)}</mark>`;
  const [words, others] = [line, partner].map((text) => text.match(/[\p{L}\p{N}]+|./gsu) ?? []);
  const [start, end] = commonEnds(words, others);
  const part = (from: number, to?: number) => escape(words.slice(from, to).join(''));
  return `<mark>${part(0, start)}<b>${part(start, words.length - end)}</b>${part(words.length - end)}</mark>`;
}

/** How many items two different lists share at their starts, and then at their ends. */
function commonEnds(a: string[], b: string[]): [number, number] {
  const start = Math.max(firstDifference(a, b), 0);
  return [start, Math.max(firstDifference(a.slice(start).reverse(), b.slice(start).reverse()), 0)];
}
