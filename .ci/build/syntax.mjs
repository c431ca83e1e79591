/**
 * Reads and edits JavaScript text by way of its syntax tree.
 */
export { parseAst as parse } from 'rollup/parseAst';

/** `node` and everything in it, parents first. Each gets a `parent`. */
export function descendants(node, found = []) {
  found.push(node);
  for (const key in node) {
    const value = node[key];
    if (typeof value !== 'object' || key === 'parent') continue;
    for (const child of Array.isArray(value) ? value : [value]) {
      if (!child?.type) continue;
      child.parent = node;
      descendants(child, found);
    }
  }
  return found;
}

/** False for the name of a property, as in `a.name` and `{ name: a }`. */
export function isVariable(node) {
  const { type, parent } = node;
  return type === 'Identifier' && (parent.computed || (parent.property !== node && parent.key !== node));
}

/** Leaves out those that a destructuring pattern declares. */
export function topLevelNames(program) {
  const declarations = program.body.flatMap((statement) => statement.declarations ?? statement);
  return declarations.flatMap(({ id }) => id?.name ?? []);
}

/** Applies edits of the form `[start, end, text]`, which must not overlap. */
export function edit(code, edits) {
  let result = '';
  let position = 0;
  for (const [start, end, text] of edits.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}
