import { expect } from 'chai';
import { LOOP_GUARD } from '../../lab/frames/protocol';
import { guardLoops } from '../../lab/model/loop-guard';

function run(code) {
  let turns = 0;
  const guard = () => {
    if (++turns > 100) throw new Error('stopped');
  };
  return new Function(LOOP_GUARD, guardLoops(code))(guard);
}

describe('the lab’s loop guard', () => {
  for (const code of [
    'while (true);',
    'while (true) {}',
    'for (;;) try { throw 1 } catch {}',
    'do ; while (1)',
    'let n = 0; do n++; while (n)',
    'const a = [1]; for (const x of a) a.push(x)',
    'outer: for (;;) for (;;) continue outer',
    'class A { static x = (() => { while (1) 0 })() }',
    '`${(() => { for (;;); })()}`',
  ]) {
    it(`stops ${code}`, () => expect(() => run(code)).to.throw('stopped'));
  }

  for (const code of [
    'let n = 0; for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) n++\nreturn n',
    'let n = 0; if (n) while (n < 3) n++; else n = 7; return n',
    'let s = ""; for (const k in { a: 1, b: 2 }) if (k > "a") s += k; else s += "-"; return s',
    'return "while (true) {}" + /for(;;)x/.source // for (;;);',
  ]) {
    it(`keeps the meaning of ${JSON.stringify(code)}`, () =>
      expect(run(code)).to.equal(new Function(code)()));
  }

  it('keeps every line at its number', () => {
    expect(guardLoops('while (a)\n  b();\nc();').split('\n')[2]).to.equal('c();');
  });
});
