import { expect } from 'chai';
import fc from 'fast-check';
import { createWindow } from '../../../test/support/oracles.js';
import React from '../../../entries/index';
import { planMinimalMoves } from '../../moves';
import { record } from './tracing.js';

describe('planMinimalMoves', () => {
  /** The plain quadratic answer. */
  function longestRun(values) {
    const lengths = [];
    for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, i) => values[i] < value)));
    return Math.max(0, ...lengths);
  }

  it('keeps a longest increasing run of old indexes, and never a new child', () => {
    const lists = fc.uniqueArray(fc.integer({ min: -10, max: 30 }), { maxLength: 30, size: 'max' });
    const keepsLongest = (list) => {
      const oldIndexes = list.map((index) => Math.max(index, -1));
      const stays = planMinimalMoves(oldIndexes);
      const kept = oldIndexes.filter((_, i) => stays[i]);
      expect(kept)
        .to.deep.equal(kept.toSorted((a, b) => a - b))
        .and.not.include(-1);
      expect(kept).to.have.length(longestRun(oldIndexes.filter((index) => index >= 0)));
    };
    fc.assert(fc.property(lists, keepsLongest), { seed: 1, numRuns: 300 });
  });
});

for (const engine of ['legacy', 'fiber']) {
  describe(`moves (${engine})`, () => {
    const window = createWindow();
    after(() => window.close());
    const list = (keys) => (
      <ul>
        {[...keys].map((key) => (
          <li key={key}>{key}</li>
        ))}
      </ul>
    );

    /** Goes from `abcde` to `keys`. Gives the rows that the DOM saw inserted, and the trace. */
    function reorder(keys, moves) {
      const container = window.document.createElement('div');
      React.render(list('abcde'), container, null, { engine, moves });
      const observer = new window.MutationObserver(() => {});
      observer.observe(container, { childList: true, subtree: true });
      const trace = record(() => React.render(list(keys), container));
      expect(container.textContent).to.equal(keys);
      const placed = observer.takeRecords().flatMap((change) => [...change.addedNodes]);
      return { placed: placed.map((node) => node.textContent).join(''), trace };
    }

    for (const [edit, keys, forward, minimal] of [
      ['sending the last row to the front', 'eabcd', 'abcd', 'e'],
      ['sending the first row to the end', 'bcdea', 'a', 'a'],
      ['swapping the ends', 'ebcda', 'bcda', 'ea'],
      ['inserting and removing', 'xacyd', 'xy', 'xy'],
      ['all of these at once', 'exabd', 'xabd', 'ex'],
    ]) {
      it(`places ${forward} by the forward rule and ${minimal} by the minimal one, for ${edit}`, () => {
        expect(reorder(keys).placed).to.equal(forward);
        expect(reorder(keys, 'minimal').placed).to.equal(minimal);
      });
    }

    it('takes its default from configure, which a root’s own option overrules', () => {
      React.configure({ moves: 'minimal' });
      try {
        expect([reorder('eabcd').placed, reorder('eabcd', 'forward').placed]).to.deep.equal(['e', 'abcd']);
      } finally {
        React.configure({ moves: undefined });
      }
    });

    it('traces each decision, with the last placed index', () => {
      const items = reorder('bxeac').trace.ofKind('listItem');
      expect(
        items.map((item) => [item.action, item.oldIndex, item.newIndex, item.lastPlacedIndex]),
      ).to.deep.equal([
        ['keep', 1, 0, 1],
        ['create', null, 1, 1],
        ['keep', 4, 2, 4],
        ['move', 0, 3, 4],
        ['move', 2, 4, 4],
        ['delete', 3, null, 4],
      ]);
    });
  });
}
