/**
 * Makes a production UMD bundle small, in ways that cost no speed.
 *
 * Terser does most of it. Before it, `simplify` spells alike what means the same; after it, layout.mjs puts
 * the result in the order and under the names that gzip does best on.
 */
import { runInNewContext } from 'node:vm';
import { minify_sync as terser } from 'terser';
import { layOut } from './layout.mjs';
import { LETTERS } from './short-names.mjs';
import { descendants, edit, parse } from './syntax.mjs';

const COMPRESS = {
  toplevel: true,
  passes: 2,
  pure_getters: true,
  lhs_constants: false,
  // Inlining a function that has one caller turns it into a closure, allocated anew on every call.
  reduce_funcs: false,
  inline: 1,
};

export function minify() {
  return { name: 'minify', renderChunk: (code) => ({ code: minifyUmd(code), map: null }) };
}

function minifyUmd(code) {
  const { body } = parse(code).body[0].expression.arguments[1].body;
  const [start, result] = [body[0].end, body.at(-1)]; // The factory runs from "use strict" to its `return`.
  const exported = code.slice(result.argument.start, result.argument.end);
  // As a program of its own, the factory's body has top-level names, which terser can be told to leave.
  const library = minifyLibrary(`${code.slice(start, result.start)}EXPORT(${exported});`);
  const wrapper = terser(edit(code, [[start, result.end, 'LIBRARY();']])).code;
  return wrapper.replace('LIBRARY()', () => library.replace(/[,;]?EXPORT\(/, ';return(').slice(0, -1));
}

function minifyLibrary(source) {
  const { code, constants } = simplify(source);
  const options = {
    ecma: 2020,
    compress: { ...COMPRESS, global_defs: constants },
    mangle: { nth_identifier: { get: (index) => LETTERS[index] } },
    // In `{ a }` one word is both a property and a variable, and the variable may yet be renamed.
    format: { shorthand: false },
  };
  return layOut(terser(code, options).code);
}

/** Takes out the whole-number constants, for terser to write in place: it would inline only the short ones. */
function simplify(code) {
  const constants = {};
  const edits = [];
  for (const node of descendants(parse(code))) {
    const isTop = node.parent?.type === 'Program';
    if (node.type === 'VariableDeclaration') {
      const value = isTop && wholeNumber(node, code, constants);
      if (Number.isInteger(value)) {
        constants[node.declarations[0].id.name] = value;
        edits.push([node.start, node.end, '']);
      } else if (node.kind !== 'var') {
        // A function that reads an outer `let`, `const` or class must first check that it has been set.
        edits.push([node.start, node.start + node.kind.length, isTop ? 'var' : 'let']);
      }
    } else if (node.type === 'ClassDeclaration' && isTop) {
      edits.push([node.start, node.id.end, `var ${node.id.name} = class`], [node.end, node.end, ';']);
    } else if (node.type === 'NewExpression' && node.callee.name === 'Error') {
      edits.push([node.start, node.callee.start, '']);
    } else if (isBitTest(node)) {
      const { start, end, left, operator } = node;
      edits.push([start, left.start, operator === '===' ? '!(' : '!!('], [left.end, end, ')']);
    }
  }
  return { code: edit(code, edits), constants };
}

function wholeNumber({ kind, declarations: [{ init }, another] }, code, constants) {
  if (kind !== 'const' || another) return null;
  const isKnown = ({ type, name }) =>
    type === 'Identifier' ? Object.hasOwn(constants, name) : /^(Literal|(Bi|U)naryExpression)$/.test(type);
  return (
    descendants(init).every(isKnown) && runInNewContext(code.slice(init.start, init.end), { ...constants })
  );
}

/** `(flags & Bit) === 0`, or `!== 0`. */
function isBitTest({ operator, left, right }) {
  return /^[!=]==$/.test(operator) && left.operator === '&' && right.value === 0;
}
