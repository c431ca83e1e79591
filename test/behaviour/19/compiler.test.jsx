import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

behaviour19("the React Compiler's runtime", ({ React, it, render }) => {
  const useMemoCache = React.useMemoCache ?? React.__COMPILER_RUNTIME.c;

  it('gives a component empty slots, and keeps what it puts in them', () => {
    const seen = [];
    function Compiled({ value }) {
      const slots = useMemoCache(2);
      seen.push([...slots]);
      slots[0] = value;
      return null;
    }
    render(<Compiled value="a" />);
    render(<Compiled value="b" />);
    const empty = Symbol.for('react.memo_cache_sentinel');
    expect(seen).to.eql([
      [empty, empty],
      ['a', empty],
    ]);
  });
});
