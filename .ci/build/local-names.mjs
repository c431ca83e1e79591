/**
 * Swaps the letters of each function's locals until it repeats as much as it can of the code before it.
 *
 * Terser names locals by position, so `fiber.flags` is `e.flags` in one function and `t.flags` in the next.
 */
import { descendants, isVariable, parse, topLevelNames } from './syntax.mjs';

/** The lengths of the repeats that are looked for. */
const RUNS = [5, 8];
/** How far back gzip can point, and about what a run costs in bits when it is not within that. */
const WINDOW = 32768;
const UNSEEN_COST = 18;
/** A smaller saving is as likely to spoil a repeat in the functions that follow. */
const WORTHWHILE = 10;

export function matchLocalNames(code) {
  const program = parse(code);
  const outer = new Set(topLevelNames(program));
  const text = Uint16Array.from(code.split(''), (letter) => letter.charCodeAt(0));
  const lastSeen = new Int32Array(2 ** 20).fill(-WINDOW);
  let position = 0;

  for (const node of descendants(program).filter(isOutermostFunction)) {
    forEachRun(text, position, node.start, (hash, index) => (lastSeen[hash] = index));
    position = node.start;

    const locals = descendants(node).filter((inner) => isVariable(inner) && inner.name.length === 1);
    const letters = [...new Set(['e', 't', ...locals.map(({ name }) => name)])].filter(
      (name) => !outer.has(name),
    );
    const pairs = letters.flatMap((a, index) => letters.slice(index + 1).map((b) => [a, b]));

    let best = costOf(node, text, lastSeen);
    for (const pair of pairs) {
      swap(text, locals, pair);
      const cost = costOf(node, text, lastSeen);
      if (cost < best - WORTHWHILE) best = cost;
      else swap(text, locals, pair);
    }
  }
  return Buffer.from(text.buffer).toString('utf16le');
}

/** Such a function sees no variables but its own and the top-level ones. */
function isOutermostFunction(node) {
  if (!node.type.includes('Function')) return false;
  for (let { parent } = node; parent; parent = parent.parent) {
    if (/Function|Statement|Block/.test(parent.type) || (parent.type === 'ClassExpression' && parent.id))
      return false;
  }
  return true;
}

function swap(text, locals, pair) {
  const [a, b] = pair.map((letter) => letter.charCodeAt(0));
  for (const { start } of locals)
    if (text[start] === a || text[start] === b) text[start] = a + b - text[start];
}

function costOf({ start, end }, text, lastSeen) {
  let cost = 0;
  forEachRun(text, start, end, (hash, index) => {
    const distance = index - lastSeen[hash];
    cost += distance < WINDOW ? Math.log2(distance + 8) : UNSEEN_COST;
  });
  return cost;
}

function forEachRun(text, start, end, visit) {
  for (const length of RUNS) {
    for (let index = start; index + length <= end; index++) {
      let hash = length;
      for (let offset = 0; offset < length; offset++) hash = Math.imul(hash ^ text[index + offset], 16777619);
      visit(hash >>> 12, index);
    }
  }
}
