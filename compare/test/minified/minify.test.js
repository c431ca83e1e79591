/**
 * The minifier moves, rewrites and renames code. Each case here would give another value if it did so wrongly.
 */
import { expect } from 'chai';
import { minify } from '../../../.ci/build/minify.mjs';

const CASES = {
  'keeps functions that use this, arguments or new': `
    function Empty() {}
    function method() { return this.value; }
    function count() { return arguments.length; }
    function result() { return [new Empty() instanceof Empty, method.call({ value: 1 }), method.call({ value: 2 }), count(1), count(1, 2)]; }`,
  'keeps an object or a sequence as the result of a function': `
    let calls = 0;
    function wrap(value) { return { value }.value + calls; }
    function tick(value) { return calls++, value; }
    function result() { return [1, 2].map(wrap).concat([3].map(tick), [4].map(tick), [5].map(wrap)); }`,
  'makes values that depend on each other in their order': `
    let counter = 0;
    function next() { return ++counter; }
    const first = [next()], second = { at: counter }, third = new Set([next()]);
    class Base { get name() { return 'base'; } }
    class Derived extends Base { is(other) { return other instanceof Derived; } }
    function result() { return [first, second, [...third], new Derived().name, new Derived().is(new Base())]; }`,
  'leaves a local alone that has the name of a constant': `
    const Low = 1 << 1;
    const High = Low << 3;
    function test(flags) { return [(flags & High) !== 0, (flags & Low) === 0]; }
    function shadow(Low) { return Low + High; }
    function result() { return [...[2, 16].map(test), ...[5, 6].map(shadow)]; }`,
  'keeps a one-letter property apart from a variable of that name': `
    function read({ e, t = 2, n }) { return { e: t, t: n, n: e }; }
    function result() { return [{ e: 1, n: 3 }, { e: 4, t: 5 }].map(read).concat([{}].map(read)); }`,
  'gives each turn of a loop its own variable': `
    const readers = [];
    for (const item of [1, 2]) { const twice = item * 2; readers.push((more) => item + twice + more); }
    function result() { return readers.map((read) => read(10)); }`,
};

describe('the minifier', () => {
  for (const [title, body] of Object.entries(CASES)) {
    it(title, () => {
      const bundle = `(function (global, factory) { global.run = factory(); })(this, function () {
        'use strict'; ${body} const api = { result }; return api; });`;
      const minified = minify().renderChunk(bundle).code;
      expect(minified.length).to.be.below(bundle.length);
      expect(run(minified)).to.deep.equal(run(bundle));
    });
  }
});

function run(code) {
  const global = {};
  new Function(code).call(global);
  return global.run.result();
}
