/**
 * Tests of the property tests, on real React alone: the programs are repeatable and reach what they are meant
 * to reach, the comparisons can fail, and a failure shrinks to something that a person can read.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { programs } from './support/generate.js';
import { expectSameLog, isOperation } from './support/logs.js';
import { printProgram } from './support/print.js';
import { runProgram } from './support/run.js';
import { expectSoundSchedule, schedules } from './support/schedules.js';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1, numRuns });

describe('the program generator', function () {
  this.timeout(0);

  const dialects = [
    ['React 15', programs({}), ['DOM move', 'componentWillReceiveProps', 'onClick', 'callback', 'ref t=']],
    [
      'React 18',
      programs(
        { modern: true, portals: true, throws: true, suspends: true },
        { api: ['render', 'createRoot'] },
      ),
      [
        'DOM move',
        'useEffect clean-up',
        'consume',
        ' portal ',
        'ERROR caught',
        'ERROR uncaught',
        'display: none',
      ],
    ],
  ];
  for (const [oracle, arbitrary, landmarks] of dialects) {
    it(`makes programs that ${oracle} runs the same way twice, and that reach its features`, async () => {
      let all = '';
      for (const program of sample(arbitrary, 120)) {
        const first = await runProgram(oracle, program, { observe: true });
        expectSameLog({ first, second: await runProgram(oracle, program, { observe: true }) });
        all += first.join('\n');
      }
      expect(landmarks.filter((landmark) => !all.includes(landmark))).to.eql([]);
    });
  }

  const aspects = {
    'callback order': (line) => line.startsWith('#'),
    'DOM order': (line) => isOperation(line) && !/<!--|"/.test(line),
    HTML: (line) => line.startsWith('HTML'),
  };
  for (const [aspect, isRelevant] of Object.entries(aspects)) {
    it(`tells React 15 from React 18 by ${aspect}, with a short example`, async () => {
      const same = fc.asyncProperty(programs({}), async (program) => {
        const log = async (name) => (await runProgram(name, program, { observe: true })).filter(isRelevant);
        expectSameLog({ 'React 15': await log('React 15'), 'React 18': await log('React 18') });
      });
      const { counterexample, errorInstance } = await fc.check(same, { seed: 1 });
      expect(errorInstance.message).to.match(/^The logs differ/);
      expect(printProgram(counterexample[0]).split('\n')).to.have.length.below(16);
    });
  }

  it('asks nothing of a scheduler that React 18 does not give', async () => {
    for (const schedule of sample(schedules, 30)) await expectSoundSchedule('React 18', 'React 18', schedule);
  });
});
