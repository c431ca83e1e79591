import { expect } from 'chai';
import { poolOutcomes } from '../../bench/pool';
import { createRandom } from '../../bench/random';
import { acrossRealms, geometricMean, overlap, ratio } from '../../bench/statistics';

const TRIALS = 400;

describe('benchmark statistics across realms', () => {
  let random;
  beforeEach(() => (random = createRandom()));
  const times = (length, make) => Array.from({ length }, (_, index) => make(index));
  const share = (happens) => times(TRIALS, happens).filter(Boolean).length / TRIALS;
  /** A factor near 1. The sum of twelve uniform numbers is close to normal, with a deviation of 1. */
  const noise = (deviation) =>
    1 + deviation * (times(12, () => random(1000) / 999).reduce((a, b) => a + b) - 6);
  const covers = ({ mean, margin }, truth) => Math.abs(mean - truth) <= margin;

  /** A realm's luck is 5%, and its turns differ by 2%. */
  function oneRealm(time) {
    const luck = noise(0.05);
    const samples = times(10, () => time * luck * noise(0.02));
    const { mean, margin } = acrossRealms(samples);
    return { status: 'measured', script: { mean, margin, samples, iterations: 10 }, withLayout: null };
  }
  const measure = (time, realms) => poolOutcomes(times(realms, () => oneRealm(time))).script;

  it("gives Student's interval", () => {
    const { mean, margin } = acrossRealms([8, 9, 10, 11, 12]);
    expect(mean).to.equal(10);
    expect(margin).to.be.closeTo(1.963, 0.005);
  });

  it('tells a renderer from itself in most runs of one realm, and in few of three or five', () => {
    const claims = (realms) => share(() => !overlap(measure(1, realms), measure(1, realms)));
    expect(claims(1)).to.be.above(0.5);
    expect(claims(3)).to.be.below(0.05);
    expect(claims(5)).to.be.below(0.05);
  });

  it('still finds a real difference of a quarter', () => {
    expect(share(() => !overlap(measure(1, 5), measure(1.25, 5)))).to.be.above(0.9);
  });

  it('covers the true geometric mean when all the workloads of a realm share its luck', () => {
    function meanOfTen() {
      const luck = times(5, () => noise(0.05));
      return geometricMean(times(10, () => acrossRealms(luck.map((each) => each * noise(0.01)))));
    }
    expect(share(() => covers(meanOfTen(), 1))).to.be.within(0.92, 0.98);
  });

  it("keeps the machine's drift out of a ratio, and covers the true one", () => {
    const ratios = times(TRIALS, () => {
      const drift = times(5, () => noise(0.15));
      const [top, bottom] = [1, 2].map((time) =>
        acrossRealms(drift.map((each) => time * each * noise(0.02))),
      );
      return ratio(top, bottom);
    });
    expect(share((index) => covers(ratios[index], 0.5))).to.be.within(0.91, 0.98);
    expect(Math.max(...ratios.map(({ margin }) => margin))).to.be.below(0.05);
  });

  it("keeps every turn's sample, and gives no time after a failure in any realm", () => {
    const { samples, realms, iterations } = measure(1, 3);
    expect([samples.length, realms.length, iterations]).to.eql([30, 3, 30]);
    const failed = { status: 'failed', error: 'No' };
    expect(poolOutcomes([oneRealm(1), failed])).to.equal(failed);
  });
});
