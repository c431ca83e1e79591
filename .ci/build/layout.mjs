/**
 * Arranges minified code for gzip, which writes a repeat as a distance back, and a short one in fewer bits.
 *
 * Functions are hoisted, so their order is free: each is put after those that it most resembles. Then the
 * top-level variables are named. The code comes in with those names intact, and every local as one letter.
 */
import { LETTERS } from './short-names.mjs';
import { descendants, edit, isVariable, parse } from './syntax.mjs';

/** The length of the pieces by which functions are compared. */
const PIECE = 4;
/** How much of its pull on the next place a function keeps with each one that is put after it. */
const FADE = 0.93;
/** Two-letter names are drawn from only the commonest letters, which have the shortest codes. */
const COMMON_LETTERS = 27;

export function layOut(code) {
  const named = nameVariables(code);
  const arrows = [];
  let functions = '';
  let rest = '';
  for (const statement of parse(named).body) {
    const text = named.slice(statement.start, statement.end);
    if (canBeArrow(statement, named)) arrows.push(toArrow(statement, named));
    else if (statement.type === 'FunctionDeclaration') functions += text;
    else rest += text;
  }
  // The names are given again, to follow the new order.
  return nameVariables(joinDeclarations(`${functions}var ${sortByLikeness(arrows).join(',')};${rest}`));
}

function joinDeclarations(code) {
  const { body } = parse(code);
  const followers = body.filter(
    (statement, index) =>
      statement.kind === 'var' && statement.declarations[0].id.name && body[index - 1]?.kind === 'var',
  );
  return edit(
    code,
    followers.map(({ start }) => [start - ';'.length, start + 'var '.length, ',']),
  );
}

function canBeArrow(statement, code) {
  if (statement.type !== 'FunctionDeclaration' || statement.async || statement.generator) return false;
  const { name } = statement.id;
  if (new RegExp(`(new|extends|instanceof) ${name}\\b|\\b${name}\\.prototype`).test(code)) return false;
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

  const likeness = ({ pull, pieces }) => pull / pieces.size ** 0.9;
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
  const declared = program.body.flatMap((statement) => statement.declarations ?? statement);
  const uses = new Map(declared.flatMap(({ id }) => (id?.name ? [[id.name, 0]] : [])));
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
    renamed.map(({ start, end, name, parent }) => {
      return [start, end, (parent.shorthand ? `${name}:` : '') + names.get(name)];
    }),
  );
}
