/**
 * Installs a folder of fixtures/ with the stand-in packages, and runs its framework's own commands.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packageRoot } from '../../compare/paths';
import { createProject, INSTALL } from '../package/project';

export const HOST = '127.0.0.1';

const QUIET = {
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
};

export function installApp(name) {
  const project = createProject(new URL(`fixtures/${name}`, import.meta.url));
  cpSync(new URL('fixtures/shared', import.meta.url), project.folder, { recursive: true });
  project.run(process.execPath, [join(packageRoot, 'dist/compare/cli/bin.js'), 'stand-in', '--react', '19']);
  project.run('npm', [...INSTALL, 'react@file:vendor/react.tgz', 'react-dom@file:vendor/react-dom.tgz']);
  return project;
}

/** Resolves once the package's `dev` or `start` script serves a page. */
export async function startApp(project, mode) {
  if (mode === 'production') project.run('npm', ['run', 'build'], QUIET);
  const PORT = await findPort();
  const origin = `http://${HOST}:${PORT}`;
  const child = spawn('npm', ['run', mode === 'production' ? 'start' : 'dev'], {
    cwd: project.folder,
    // Next.js's dev server asks the registry for its latest version, with no switch. This keeps the question here.
    env: {
      ...process.env,
      ...QUIET,
      HOST,
      PORT,
      npm_config_registry: origin,
      npm_config_update_notifier: false,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true, // A process group, so that its workers stop with it.
  });
  const closed = once(child, 'close');
  const server = {
    origin,
    errors: '',
    async stop() {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
      await closed;
    },
  };
  child.stdout.resume();
  child.stderr.on('data', (text) => (server.errors += text));

  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    const response = await fetch(origin).catch(() => sleep(200));
    if (await response?.blob()) return server;
  }
  await server.stop();
  throw new Error(`The server did not start:\n${server.errors}`);
}

async function findPort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}
