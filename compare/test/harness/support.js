import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare } from '../../index';
import { packageRoot } from '../../paths';
import { reuseThreads } from '../../run/workers';

const endThreads = reuseThreads();
// In a parallel run the threads serve later files too, and end with Mocha's worker.
if (!process.env.MOCHA_WORKER_ID) after(endThreads);

/** A user's project, in a folder with spaces in its name, that lasts for one `describe`. */
export function useProject() {
  const project = {
    folder: '',
    write(files) {
      for (const [name, content] of Object.entries(files)) writeFileSync(prepare(name), content);
      return Object.keys(files).map((name) => join(project.folder, name));
    },
    install(name, alias = name) {
      symlinkSync(join(packageRoot, 'node_modules', name), prepare(join('node_modules', alias)), 'junction');
    },
    // A busy machine must not turn into a failed step.
    compare: (names, options) => compare(names, { cwd: project.folder, timeout: 60, ...options }),
    /** Compares every file of `files` in one run, and returns the reports by the files' names. */
    async compareFiles(files, options) {
      const { scenarios } = await project.compare(project.write(files), options);
      return Object.fromEntries(
        Object.keys(files).map((name, index) => [name.split('.')[0], scenarios[index]]),
      );
    },
    run: (...args) => runCommand(args, project.folder),
    call: (...args) => callCommand(args, project.folder),
  };
  function prepare(name) {
    const path = join(project.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
  before(() => (project.folder = realpathSync(mkdtempSync(join(tmpdir(), 'twinfold my project ')))));
  after(() => rmSync(project.folder, { recursive: true }));
  return project;
}

/** The built command, as it is installed. */
export function runCommand(args, cwd = packageRoot) {
  const bin = join(packageRoot, 'dist/compare/cli/bin.js');
  const env = { ...process.env, FORCE_COLOR: '0', NODE_OPTIONS: '' };
  return spawnSync(process.execPath, [bin, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 120_000,
    maxBuffer: 1e8,
  });
}

/** The same command and result, without the time that a new process takes. */
async function callCommand(args, cwd) {
  const { main } = await import(pathToFileURL(join(packageRoot, 'dist/compare/cli/main.js')).href);
  const output = { stdout: '', stderr: '' };
  const outer = { cwd: process.cwd(), stdout: process.stdout.write, stderr: process.stderr.write };
  for (const name in output) process[name].write = (text) => Boolean((output[name] += text));
  process.chdir(cwd);
  try {
    const status = await main(args);
    return { status, ...output };
  } finally {
    process.chdir(outer.cwd);
    for (const name in output) process[name].write = outer[name];
  }
}

export function lastHtml({ steps, failures }) {
  if (failures.length > 0) throw new Error(failures[0].message);
  return Object.values(steps.at(-1).engines).map(({ html }) => html);
}

export function nonZero(counts) {
  return Object.fromEntries(Object.entries(counts).filter(([, amount]) => amount > 0));
}

export function thrownBy(promise) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection.')),
    (error) => error,
  );
}
