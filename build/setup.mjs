/**
 * Gets a clone ready: installs the dependencies if any is missing or out of date, and builds if the source
 * has changed. The npm scripts run it first, so each of them works on a fresh clone.
 *
 * Progress goes to standard error, which leaves standard output to the command that follows.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const STAMP = 'dist/.source-hash';
const SOURCE_FOLDERS = ['lib', 'legacy', 'fiber', 'compare', 'entries', 'build'];
/** The lab is built with a copy of this. */
const LESSONS = 'docs/tour.md';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (!isInstalled()) {
  run(
    'Installing the dependencies…',
    'npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund',
  );
}
if (!process.argv.includes('--no-build')) {
  const hash = hashSource();
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) {
    run('Building…', 'npm run --silent build -- --silent');
    writeFileSync(STAMP, hash);
  }
}

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

function hashSource() {
  const hash = createHash('sha256');
  const atTop = readdirSync('.').filter((name) => /\.(mjs|json)$/.test(name));
  for (const path of [...atTop, LESSONS, ...SOURCE_FOLDERS.flatMap(listSource)].sort()) {
    hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

function listSource(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return path;
    return entry.name === 'test' ? [] : listSource(path);
  });
}

function run(message, command) {
  console.error(message);
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`"${command}" failed.`);
  process.exit(status ?? 1);
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
