/**
 * Stands in for node:util, which puts values into words for labels and console messages.
 */
const DEPTH = 2;

export function inspect(value: unknown, { depth = DEPTH } = {}): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return `[Function: ${value.name}]`;
  if (value instanceof Error) return value.stack ?? String(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const isArray = Array.isArray(value);
  if (depth < 0) return isArray ? '[Array]' : '[Object]';
  const items = Object.entries(value).map(
    ([name, item]) => (isArray ? '' : `${name}: `) + inspect(item, { depth: depth - 1 }),
  );
  const inside = items.length > 0 ? ` ${items.join(', ')} ` : '';
  return isArray ? `[${inside}]` : `{${inside}}`;
}

export function format(...values: unknown[]): string {
  const show = (value: unknown) => (typeof value === 'string' ? value : inspect(value));
  const first = show(values.shift() ?? '');
  const filled = first.replace(/%[sdifoO]/g, (mark) => (values.length > 0 ? show(values.shift()) : mark));
  return [filled, ...values.map(show)].join(' ');
}
