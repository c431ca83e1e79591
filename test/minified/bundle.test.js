/**
 * Runs the behaviour, DOM and event suites on the minified bundles, in a process of their own.
 *
 * Tests of warnings and of StrictMode fail on any production build. So the failures are run again on the source
 * with its development code switched off, where each must fail in the same way.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import source from '../../entries/index';
import { packageRoot } from '../../compare/paths';

const require = createRequire(import.meta.url);
const bundle = join(process.env.UMD_FOLDER ?? join(packageRoot, 'dist/umd'), 'twinfold.min.js');

describe('twinfold.min.js', () => {
  it('behaves as the source does, and so do the server and level 19 beside it', function () {
    this.timeout(600_000);
    const minified = runSuites(bundle);
    expect(minified.passed).to.be.above(minified.failures.length * 10);

    const titles = minified.failures.map(({ title }) => title.replace(/[^\w ]/g, '.'));
    expect(minified.failures).to.deep.equal(runSuites('', '--grep', `^(${titles.join('|')})$`).failures);
  });

  it('has its factory in brackets, so that a browser parses it once', () => {
    expect(readFileSync(bundle, 'utf8')).to.include('(this,(function(){');
  });

  it('has every name of the API', () => {
    const minified = require(bundle);
    expect(minified).to.have.keys(Object.keys(source));
    for (const part of ['Children', 'DOM', 'PropTypes', 'engines']) {
      expect(minified[part], part).to.have.keys(Object.keys(source[part]));
    }
  });
});

function runSuites(standIn, ...options) {
  const folder = mkdtempSync(join(tmpdir(), 'twinfold-'));
  const output = join(folder, 'report.json');
  const mocha = [require.resolve('mocha/bin/mocha.js'), 'test/minified/suites.mjs'];
  const reporter = ['--reporter', 'json', '--reporter-option', `output=${output}`];
  const env = { ...process.env, STAND_IN: standIn, BEHAVIOUR_ENGINES: 'legacy,fiber' };
  try {
    spawnSync(process.execPath, [...mocha, ...reporter, ...options], {
      cwd: packageRoot,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const { passes, failures } = JSON.parse(readFileSync(output, 'utf8'));
    return {
      passed: passes.length,
      failures: failures.map(({ fullTitle, err }) => ({
        title: fullTitle,
        message: withoutVariable(err.message),
      })),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The runtime's own errors name a variable, which the minifier has renamed. */
function withoutVariable(message) {
  return message.replace(/\w+(?=\.\w+ is not a function)/g, '');
}
