/**
 * Breaks a page into small facts, each under the name of its place, so that one which changes from run to
 * run can be set aside without hiding its neighbours. In "3 rows in 12.5 ms", each number is a fact.
 */
import { withoutEchoes } from '../report/echoes';
import type { StepRecord } from '../report/report';
import { samePage } from '../report/judge';

const PIECE = /<!--.*?-->|<(\/?)([^\s>]+)([^>]*)>|[^<]+/gs;
const NUMBER = /-?\d+(?:[.,]\d+)*(?:e-?\d+)?/g;

/** The places at which two pages differ. */
export function differingPlaces(a: StepRecord, b: StepRecord): string[] {
  if (samePage(a, b)) return [];
  const [first, second] = [a, b].map(withoutEchoes).map(factsOf);
  return [...new Set([...first.keys(), ...second.keys()])].filter(
    (place) => first.get(place) !== second.get(place),
  );
}

function factsOf({ html, outsideHtml, fields }: StepRecord): Map<string, string> {
  const facts = new Map<string, string>();
  function add(place: string, value: string): void {
    const wording = value.replace(NUMBER, '0');
    facts.set(place, wording);
    value.match(NUMBER)?.forEach((number, index) => facts.set(`${place} ${wording} ${index}`, number));
  }
  readHtml(html, 'root', add);
  readHtml(outsideHtml, 'outside', add);
  fields.forEach((field, index) => add(`field ${index}`, field));
  return facts;
}

/** A place is the path of tags, ids and classes, so it stays the same when a sibling of another kind comes or goes. */
function readHtml(html: string, root: string, add: (place: string, value: string) => void): void {
  const closedTags = new Set(html.match(/(?<=<\/)[^>]+/g));
  const enter = (place: string) => ({ place, order: '', counts: new Map<string, number>() });
  const open = [enter(root)];
  for (const [piece, isClosing, tag, rest = ''] of html.matchAll(PIECE)) {
    const parent = open.at(-1)!;
    if (isClosing) {
      add(`${parent.place} children`, parent.order);
      if (open.length > 1) open.pop();
      continue;
    }
    const name = tag ? tag + (/ (?:id|class)="[a-z_ -]+"/i.exec(rest)?.[0] ?? '') : 'text';
    const count = parent.counts.get(name) ?? 0;
    parent.counts.set(name, count + 1);
    parent.order += `${name},`;
    const place = `${parent.place}>${name}:${count}`;
    add(place, tag ?? piece);
    for (const [, attribute, value] of rest.matchAll(/ ([^\s=]+)="([^"]*)"/g)) {
      if (attribute === 'style') readStyle(value, place, add);
      else add(`${place} @${attribute}`, value);
    }
    if (closedTags.has(tag)) open.push(enter(place));
  }
  add(`${root} children`, open[0].order);
}

function readStyle(style: string, place: string, add: (place: string, value: string) => void): void {
  for (const [, name, value] of style.matchAll(/([\w-]+)\s*:\s*(.*?)(?:;\s|;?$)/g))
    add(`${place} style ${name}`, value);
}
