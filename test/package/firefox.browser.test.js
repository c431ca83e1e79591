/**
 * The script-tag smoke test in Firefox. It needs no driver: each page uses itself, posts what it saw to the
 * test's server, and goes on to the next page.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { serve, todoPage, VARIANTS } from './serve';

/** Keeps a new profile from calling home. */
const PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
};

/** Runs in the page. It is a string because the test's compiler may add helpers to a function. */
const USE_THE_PAGE = `async (path, next) => {
  const errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  console.error = (...parts) => errors.push(parts.join(' '));
  const find = (selector) => document.querySelector(selector);
  const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
  const report = { path, errors };
  try {
    for (let tries = 0; tries < 500 && !find('form input'); tries++) await pause();
    for (const text of ['milk', 'tea', 'bread']) {
      const field = find('form input');
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, text);
      field.dispatchEvent(new InputEvent('input', { bubbles: true }));
      await pause();
      find('form button').click();
      await pause();
    }
    for (const selector of ['li input', '[aria-label="Remove tea"]']) {
      find(selector).click();
      await pause();
    }
    report.rows = [...document.querySelectorAll('li')].map((row) => row.className + row.firstChild.textContent);
    report.left = find('footer span').textContent;
    report.engine = find('#app').innerHTML.includes('react-text') ? 'legacy' : 'fiber';
  } catch (error) {
    errors.push(String(error));
  }
  await fetch('/report', { method: 'POST', body: JSON.stringify(report) });
  if (next) location.href = next;
}`;

describe('the to-do page in Firefox', () => {
  const reports = new Map();
  let server, profile, firefox;

  before(async () => {
    const pages = VARIANTS.map(({ engine, file, path }, index) => {
      const script = `<script>(${USE_THE_PAGE})('${path}', '${VARIANTS[index + 1]?.path ?? ''}')</script>`;
      return [path, todoPage(engine, file).replace('</head>', `${script}</head>`)];
    });
    let finish;
    server = await serve(Object.fromEntries(pages), (text) => {
      const { path, ...report } = JSON.parse(text);
      if (reports.set(path, report).size === VARIANTS.length) finish();
    });

    profile = mkdtempSync(join(tmpdir(), 'twinfold-firefox-'));
    const lines = Object.entries(PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));
    const args = ['--headless', '--no-remote', '--profile', profile, server.origin + VARIANTS[0].path];
    await new Promise((resolve, reject) => {
      finish = resolve;
      firefox = spawn(process.env.FIREFOX ?? 'firefox-esr', args, {
        stdio: 'ignore',
        env: { ...process.env, HOME: profile },
      });
      firefox.on('error', () =>
        reject(new Error('Firefox was not found. Install firefox-esr, or set FIREFOX to its path.')),
      );
      firefox.on('exit', (code) => reject(new Error(`Firefox stopped early, with code ${code}.`)));
    });
  });

  after(async () => {
    if (firefox.pid && firefox.kill()) await once(firefox, 'exit');
    server.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });

  for (const { engine, file, path } of VARIANTS) {
    it(`works on ${engine} with ${file}`, () => {
      expect(reports.get(path)).to.deep.equal({
        engine,
        errors: [],
        rows: ['done milk', ' bread'],
        left: '1 left',
      });
    });
  }
});
