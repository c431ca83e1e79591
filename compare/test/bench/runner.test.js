import Benchmark from 'benchmark';
import { expect } from 'chai';
import { runWorkload, TimeLimitError } from '../../bench/runner';
import { geometricMean, median, overlap, ratio } from '../../bench/statistics';
import { thrownBy } from '../harness/support';

/** A contestant whose realm reports the times that `time(turn)` gives, and writes its turns into `log`. */
function contestant(id, time, { log = [], opened = { digest: 'same' } } = {}) {
  let turns = 0;
  const realm = {
    closed: 0,
    open: async () => opened,
    async turn({ layout }) {
      log.push(id);
      await new Promise((resolve) => setTimeout(resolve, 1));
      return { time: time(turns++, layout), iterations: 2 };
    },
    close: async () => void realm.closed++,
  };
  return { id, realm };
}

const run = (contestants, options) =>
  runWorkload('any', contestants, { Benchmark, seconds: 0.02, layout: false, ...options });
const throwing = (error) => () => {
  throw error;
};

describe('the benchmark runner', () => {
  it("reports the realm's own reading, and not the time that a turn took", async () => {
    const { a } = await run([contestant('a', () => 250)]);
    expect(a.script).to.include({ mean: 250, margin: 0, opsPerSecond: 4 });
    expect(a.script.samples.length).to.be.at.least(5);
    expect(a.script.iterations).to.equal(2 * a.script.samples.length);
    expect(a.withLayout).to.equal(null);
  });

  it('leaves the warm-up out, and gives a margin for the turns that count', async () => {
    const { a } = await run([contestant('a', (turn) => (turn === 0 ? 1e6 : 250 * (1 + (turn % 2))))]);
    expect([...new Set(a.script.samples)]).to.have.members([250, 500]);
    expect(a.script.margin).to.be.above(0);
  });

  it('times script and layout in separate passes', async () => {
    const { a } = await run([contestant('a', (_, layout) => (layout ? 500 : 125))], { layout: true });
    expect([a.script.mean, a.withLayout.mean]).to.eql([125, 500]);
  });

  it('gives everyone one turn in each round, in a changing order', async () => {
    const log = [];
    await run(['a', 'b', 'c'].map((id) => contestant(id, () => 1, { log })));
    const rounds = log.join('').match(/.{1,3}/g);
    for (const round of rounds) expect([...round]).to.have.members(['a', 'b', 'c']);
    expect(new Set(rounds).size).to.be.above(1);
  });

  it('goes on with the others when one fails, times out or lacks the feature', async () => {
    const field = [
      contestant('good', () => 1),
      contestant('broken', (turn) => (turn < 3 ? 1 : throwing(new Error('Wrong DOM'))())),
      contestant('slow', throwing(new TimeLimitError('Stopped'))),
      contestant('old', () => 1, { opened: null }),
    ];
    const { good, ...others } = await run(field);
    expect(good.status).to.equal('measured');
    expect(others).to.eql({
      broken: { status: 'failed', error: 'Wrong DOM' },
      slow: { status: 'timed-out', error: 'Stopped' },
      old: { status: 'unsupported' },
    });
    expect(field.map(({ realm }) => realm.closed)).to.eql([1, 1, 1, 1]);
  });

  it('gives no time to a renderer whose DOM differs from the majority', async () => {
    const odd = contestant('odd', () => 1, { opened: { digest: 'other' } });
    const outcomes = await run([odd, contestant('a', () => 1), contestant('b', () => 1)]);
    expect(outcomes.odd).to.eql({ status: 'failed', error: 'Its DOM differs from that of a, b.' });
  });

  it('stops when it is cancelled, and still closes the realms', async () => {
    const controller = new AbortController();
    const only = contestant('a', (turn) => (turn === 2 && controller.abort(new Error('Cancelled')), 1));
    expect((await thrownBy(run([only], { signal: controller.signal }))).message).to.equal('Cancelled');
    expect(only.realm.closed).to.equal(1);
  });
});

describe('benchmark statistics', () => {
  it('adds relative margins in quadrature', () => {
    const { mean, margin } = ratio({ mean: 10, margin: 0.3 }, { mean: 5, margin: 0.2 });
    expect(mean).to.equal(2);
    expect(margin).to.be.closeTo(0.1, 1e-12);
  });

  it('narrows the margin of a geometric mean', () => {
    const { mean, margin } = geometricMean(
      [1, 100, 1, 100].map((time) => ({ mean: time, margin: time / 10 })),
    );
    expect(mean).to.be.closeTo(10, 1e-9);
    expect(margin).to.be.closeTo(0.5, 1e-9);
  });

  it('sees an overlap only where the intervals meet', () => {
    expect(overlap({ mean: 10, margin: 1 }, { mean: 12, margin: 1 })).to.equal(true);
    expect(overlap({ mean: 10, margin: 1 }, { mean: 12, margin: 0.9 })).to.equal(false);
  });

  it('finds the median of odd and even counts', () => {
    expect([median([10, 9, 1]), median([10, 9, 1, 2])]).to.eql([9, 5.5]);
  });
});
