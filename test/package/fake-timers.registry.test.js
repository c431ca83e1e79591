/**
 * Runs fixtures/fake-timers.cjs in real Jest and Vitest, on the packed package, with the timers faked before
 * Twinfold is imported and after.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { createProject, INSTALL, pack } from './project';

const RUNNERS = ['jest@29.7.0', 'jest-environment-jsdom@29.7.0', 'vitest@3.2.4', 'vite@6.4.6'];
const TESTS_IN_FIXTURE = 8;

describe('fake timers', () => {
  let project;
  const write = (name, text) => writeFileSync(join(project.folder, name), text);

  before(() => {
    project = createProject();
    project.run('npm', [...INSTALL, pack(), ...RUNNERS]);
  });
  after(() => project.remove());

  function expectPasses(files, ...command) {
    const report = JSON.parse(project.run('npx', ['--no', '--', ...command]));
    expect(report).to.include({ numFailedTests: 0, numPassedTests: files * TESTS_IN_FIXTURE });
  }

  it('strand nothing in Jest', () => {
    write(
      'app.jest.js',
      `require('./fake-timers.cjs')(require('twinfold'), () => jest.useFakeTimers(), jest);`,
    );
    const projects = ['jsdom', 'node'].flatMap((testEnvironment) =>
      [{}, { enableGlobally: true }, { enableGlobally: true, legacyFakeTimers: true }].map((fakeTimers) => ({
        displayName: `${testEnvironment} ${Object.keys(fakeTimers)}`,
        testMatch: ['**/app.jest.js'],
        transform: {},
        testEnvironment,
        fakeTimers,
      })),
    );
    write('jest.config.json', JSON.stringify({ projects }));
    expectPasses(projects.length, 'jest', '--json', '--runInBand');
  });

  it('strand nothing in Vitest', () => {
    for (const [name, first] of Object.entries({ before: 'fake();', after: '' })) {
      write(
        `${name}.test.mjs`,
        `import define from './fake-timers.cjs';
        const toFake = ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'queueMicrotask', 'performance'];
        const fake = () => vi.useFakeTimers({ toFake });
        ${first}
        define(await import('twinfold'), fake, vi);`,
      );
    }
    expectPasses(2, 'vitest', 'run', '.test.mjs', '--globals', '--environment=jsdom', '--reporter=json');
  });
});
