/**
 * Smaller versions of a failing program, the boldest cuts first. Unlike fast-check's own shrinking of a
 * recursive value, this can replace a node with its children, which is what removes irrelevant wrappers.
 */

export function* shrinkProgram(program) {
  for (const candidate of shrinkParts(program)) {
    if (program.modern || isClassic({ kind: 'function', children: candidate.children })) yield candidate;
  }
}

function* shrinkParts(program) {
  for (const steps of shrinkList(program.steps, shrinkStep)) yield { ...program, steps };
  for (const children of shrinkNodes(program.children)) yield { ...program, children };
  if (program.options.development) yield { ...program, options: { ...program.options, development: false } };
}

function* shrinkStep(step) {
  if (step.transition) yield { ...step, transition: false };
  if (step.t > 0) yield* [0, step.t - 1].map((t) => ({ ...step, t }));
  if (step.updates) for (const updates of shrinkList(step.updates, shrinkStep)) yield { ...step, updates };
}

function* shrinkNodes(nodes) {
  for (const [index, node] of nodes.entries()) {
    yield nodes.toSpliced(index, 1);
    // Without a wrapper that steers round a fault of React's, the program would fail for another reason.
    if (node.steers) continue;
    if (node.children?.length > 0) yield nodes.toSpliced(index, 1, ...node.children);
    if (node.children?.length > 1) yield* node.children.map((child) => nodes.with(index, child));
  }
  for (const [index, node] of nodes.entries()) {
    for (const smaller of shrinkNode(node)) yield nodes.with(index, smaller);
  }
}

function* shrinkNode(node) {
  for (const field of ['children', 'fallback']) {
    for (const nodes of shrinkNodes(node[field] ?? [])) yield { ...node, [field]: nodes };
  }
  for (const field of ['triggers', 'uses', 'orders']) {
    if (node[field]?.length > 1) yield { ...node, [field]: [] };
    for (const items of shrinkList(node[field] ?? [])) yield { ...node, [field]: items };
  }
  for (const field of ['key', 'ref', 'live', 'style', 'html', 'frozen', 'shared']) {
    if (node[field]) yield { ...node, [field]: undefined };
  }
}

function* shrinkList(items, shrinkItem = () => []) {
  for (let index = items.length - 1; index >= 0; index--) yield items.toSpliced(index, 1);
  for (const [index, item] of items.entries()) {
    for (const smaller of shrinkItem(item)) yield items.with(index, smaller);
  }
}

/** In React 15 a component returns one element or nothing. */
function isClassic({ kind, children = [] }) {
  const returnsOne = children.length <= 1 && children.every(isSingle);
  return (returnsOne || (kind !== 'class' && kind !== 'function')) && children.every(isClassic);
}

function isSingle({ kind, children, value }) {
  if (kind === 'switch') return children.every(isSingle);
  if (kind === 'cached') return children.length <= 1 && children.every(isSingle);
  return kind === 'empty' ? value === null || value === false : ['host', 'class', 'function'].includes(kind);
}
