/**
 * A user's project in a temporary folder, outside the checkout.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { packageRoot } from '../../compare/paths';

export const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

let tarball;

/** The packed package, as npm takes it. It is packed once for all tests. */
export function pack() {
  if (tarball) return tarball;
  const { folder, run, remove } = createProject();
  process.on('exit', remove);
  const name = run('npm', ['pack', '--silent', '--ignore-scripts', packageRoot]).trim();
  return (tarball = `file:${join(folder, name)}`);
}

export function createProject(files = new URL('fixtures', import.meta.url)) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'twinfold-project-')));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  cpSync(files, folder, { recursive: true });

  /** Returns the standard output, or throws with all that was printed. */
  function run(command, args, env = {}, { withErrors = false } = {}) {
    // The settings that `npm run` passes down belong to this checkout, not to the project.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(legacy_peer|local_prefix)/i.test(name),
    );
    const options = { cwd: folder, encoding: 'utf8', env: { ...Object.fromEntries(inherited), ...env } };
    const { status, stdout, stderr, error } = spawnSync(command, args, options);
    if (status !== 0) throw error ?? new Error(`${command} exited with ${status}:\n${stdout}${stderr}`);
    return withErrors ? stdout + stderr : stdout;
  }

  return {
    folder,
    run,
    clickIn,
    write: (name, text) => writeFileSync(join(folder, name), text),
    require: createRequire(join(folder, 'index.js')),
    remove: () => rmSync(folder, { recursive: true, force: true }),

    /** Puts separate copies of the built package in node_modules, with no need for a registry. */
    copyIn(...names) {
      for (const name of names) {
        for (const part of ['package.json', 'dist']) {
          cpSync(join(packageRoot, part), join(folder, 'node_modules', name, part), { recursive: true });
        }
      }
      for (const name of ['@types', 'react-19-types', 'jsdom', 'sucrase']) {
        symlinkSync(join(packageRoot, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
      }
    },

    /** Bundles fixtures/app.jsx, clicks its button, and returns the code and the page's HTML. */
    async runBundledApp(options) {
      const build = {
        entryPoints: ['app.jsx'],
        absWorkingDir: folder,
        bundle: true,
        jsx: 'automatic',
        write: false,
        logLevel: 'error',
      };
      const code = buildSync({ ...build, ...options }).outputFiles[0].text;
      return { code, html: await clickIn(code) };
    },
  };
}

/** Runs a bundled app, clicks its button, and returns the page's HTML. */
async function clickIn(code) {
  const { window } = new JSDOM('<main></main>', { runScripts: 'outside-only' });
  window.eval(code);
  window.document.querySelector('button').click();
  await Promise.resolve();
  const html = window.document.querySelector('main').innerHTML;
  window.close();
  return html;
}
