/**
 * How a sentence calls a node, a text, or a list of them.
 */
import type { TraceNode } from '../../lib/trace';

/** A node as a sentence calls it: `<li key="a">`, `<App>`, `the text "hello"`. */
export function nameNode(node: TraceNode | undefined): string {
  if (!node) return 'a node';
  if (node.name === '#root') return 'the root';
  if (node.name === '#empty') return 'an empty placeholder';
  if (node.name === '#text') return `the text ${quote(node.text ?? '')}`;
  return `<${node.name}${node.key === null ? '' : ` key=${quote(node.key)}`}>`;
}

export function some(names: string[]): string {
  return names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 24 ? `${text.slice(0, 23)}…` : text);
}
