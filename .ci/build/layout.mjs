/**
 * Arranges minified code for gzip, which writes a repeat as a distance back, and a short one in fewer bits.
 *
 * Functions and plain tables can stand in any order, so each is put after those that it most resembles. Then
 * the variables are named. The code comes in with its top-level names intact, and every local as one letter.
 */
import { matchLocalNames } from './local-names.mjs';
import { LETTERS } from './short-names.mjs';
import { descendants, edit, isVariable, parse, topLevelNames } from './syntax.mjs';

/** The length of the pieces by which functions are compared. */
const PIECE = 4;
/** How much of its pull on the next place a function keeps with each one that is put after it. */
const FADE = 0.93;
/** Two-letter names are drawn from only the commonest letters, which have the shortest codes. */
const COMMON_LETTERS = 27;

export function layOut(code) {
  const named = nameVariables(code);
  const text = ({ start, end }) => named.slice(start, end);
  const constructors = findConstructors(named);
  const movable = [];
  let rest = '';
  for (const statement of parse(named).body) {
    if (canBeArrow(statement, constructors)) movable.push(toArrow(statement, named));
    else if (statement.kind !== 'var') rest += text(statement);
    else {
      const staying = statement.declarations.filter((declaration) => !isStandalone(declaration.init));
      movable.push(
        ...statement.declarations.filter((declaration) => !staying.includes(declaration)).map(text),
      );
      if (staying.length > 0) rest += `var ${staying.map(text)};`;
    }
  }
  const sorted = movable.length > 0 ? `var ${sortByLikeness(movable)};` : '';
  // The names are given again, to follow the new order.
  return nameVariables(matchLocalNames(sorted + rest));
}

/** Whether a value is the same wherever it is made: making it reads no variable and runs none of our code. */
function isStandalone(node) {
  if (!node || /^(Literal|(Arrow)?FunctionExpression)$/.test(node.type)) return true;
  if (node.type === 'UnaryExpression') return isStandalone(node.argument);
  if (node.type === 'ArrayExpression') return node.elements.every(isStandalone);
  if (node.type === 'NewExpression') return /^(Weak)?(Map|Set)$/.test(node.callee.name) && !node.arguments[0];
  const members = node.properties ?? (node.type === 'ClassExpression' && !node.superClass && node.body.body);
  return !!members && members.every(({ key, computed, value }) => key && !computed && isStandalone(value));
}

/** The variables that are used as constructors, which an arrow function cannot be. */
function findConstructors(code) {
  const uses = code.matchAll(/(?:new|extends|instanceof) (\w+)|\b(\w+)\.prototype/g);
  return new Set(Array.from(uses, ([, first, second]) => first ?? second));
}

function canBeArrow(statement, constructors) {
  if (statement.type !== 'FunctionDeclaration' || statement.async || statement.generator) return false;
  if (constructors.has(statement.id.name)) return false;
  return !descendants(statement).some(
    (node) => /^(ThisExpression|MetaProperty)$/.test(node.type) || node.name === 'arguments',
  );
}

function toArrow({ id, params, body }, code) {
  const text = ({ start, end }) => code.slice(start, end);
  const head = params.length === 1 && params[0].name ? params[0].name : `(${params.map(text)})`;
  const result = body.body.length === 1 && body.body[0].type === 'ReturnStatement' && body.body[0].argument;
  if (!result) return `${id.name}=${head}=>${text(body)}`;
  const needsBrackets = result.type === 'SequenceExpression' || code[result.start] === '{';
  return `${id.name}=${head}=>${needsBrackets ? `(${text(result)})` : text(result)}`;
}

/** Takes next, each time, the text with the largest share of its pieces in recent ones. Rare pieces count most. */
function sortByLikeness(texts) {
  const holders = new Map();
  const entries = texts.map((text) => ({ text, pieces: piecesOf(text), pull: 0 }));
  for (const entry of entries) {
    for (const piece of entry.pieces) {
      if (!holders.has(piece)) holders.set(piece, []);
      holders.get(piece).push(entry);
    }
  }

  // The constant keeps the shortest texts from always winning.
  const likeness = ({ pull, pieces }) => pull / (pieces.size + 30);
  const sorted = [];
  while (entries.length > 0) {
    const next = entries.reduce((best, entry) => (likeness(entry) > likeness(best) ? entry : best));
    entries.splice(entries.indexOf(next), 1);
    sorted.push(next.text);
    for (const entry of entries) entry.pull *= FADE;
    for (const piece of next.pieces) {
      const sharing = holders.get(piece);
      for (const entry of sharing) entry.pull += 1 / sharing.length;
    }
  }
  return sorted;
}

function piecesOf(text) {
  return new Set(Array.from(text.slice(PIECE - 1), (_, index) => text.slice(index, index + PIECE)));
}

/** The most used top-level variables get the letters that no local has. The others count up, as declared. */
function nameVariables(code) {
  const program = parse(code);
  const variables = descendants(program).filter(isVariable);
  const uses = new Map(topLevelNames(program).map((name) => [name, 0]));
  const taken = new Set(['do', 'if', 'in']);
  for (const { name } of variables) {
    if (uses.has(name)) uses.set(name, uses.get(name) + 1);
    else taken.add(name);
  }

  const letters = [...LETTERS, '_'].filter((name) => !taken.has(name));
  const pairs = [...LETTERS]
    .flatMap((second) => [...LETTERS.slice(0, COMMON_LETTERS)].map((first) => first + second))
    .filter((name) => !taken.has(name));
  const mostUsed = [...uses.keys()].sort((a, b) => uses.get(b) - uses.get(a)).slice(0, letters.length);
  const names = new Map(mostUsed.map((name, index) => [name, letters[index]]));
  for (const name of uses.keys()) if (!names.has(name)) names.set(name, pairs.shift());

  const renamed = variables.filter(({ name }) => names.has(name));
  return edit(
    code,
    renamed.map(({ start, end, name }) => [start, end, names.get(name)]),
  );
}
