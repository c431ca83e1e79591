/**
 * Short names for nodes and for changes to them, as the reports show them.
 */
import { isElement } from './html';

const LONGEST = 30;

/** An element is known by its tag and the start of its text. */
export function describeNode(node: Node): string {
  if (node.nodeType === node.COMMENT_NODE) return `<!--${shorten(node.nodeValue ?? '')}-->`;
  if (!isElement(node)) return quote(node.nodeValue);
  const text = node.ownerDocument.createTreeWalker(node, 4 /* text nodes */).nextNode()?.nodeValue;
  return text ? `${tagOf(node)} ${quote(text)}` : tagOf(node);
}

export function describeAttribute(node: Node, name: string, value: string | null): string {
  return `${tagOf(node)} ${name}${value === null ? ' removed' : `=${quote(value)}`}`;
}

export function describeStyle(node: Node, before: string | null, after: string | null): string {
  const [old, now] = [declarations(before), declarations(after)];
  const set = [...now]
    .filter(([name, value]) => old.get(name) !== value)
    .map(([name, value]) => `${name}: ${shorten(value)}`);
  const removed = [...old.keys()].filter((name) => !now.has(name)).map((name) => `${name} removed`);
  return `${tagOf(node)} ${[...set, ...removed].join(', ') || 'unchanged'}`;
}

/** Long texts are shown from just before the place where they part. */
export function describeText(before: string, after: string): string {
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const show = (text: string) => quote(shared < LONGEST - 5 ? text : `…${text.slice(shared - 10)}`);
  return `${show(before)} → ${show(after)}`;
}

function quote(text: string | null): string {
  return JSON.stringify(shorten(text ?? ''));
}

function declarations(style: string | null): Map<string, string> {
  const matches = (style ?? '').matchAll(/(?:^|;)\s*([\w-]+)\s*:\s*([^;]*)/g);
  return new Map(Array.from(matches, ([, name, value]) => [name, value]));
}

function tagOf(node: Node): string {
  return `<${(node as Element).localName}>`;
}

function shorten(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}
