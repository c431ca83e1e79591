/**
 * Serves the built lab on the loopback address.
 *
 * The files are read once, into a table of routes. A request is only ever looked up in that table, so no
 * path that it names can reach the disk. A named scenario travels inside the page.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InputError } from '../input-error';
import type { ScenarioBundle } from '../load/bundle';

/** As much of the named scenario as could be read, and what stopped the rest. */
export interface ServedScenario {
  name?: string;
  source?: string;
  bundle?: ScenarioBundle;
  error?: string;
}

export interface LabOptions {
  /** The built lab. */
  folder: string;
  /** 0 takes any free port. */
  port: number;
  /** Called for each load of the page, so that a reload shows the file as it is now. */
  readScenario?: () => ServedScenario | Promise<ServedScenario>;
}

const HOST = '127.0.0.1';
const SCENARIO_SLOT = /(?<=<script type="application\/json" id="scenario">)[^<]*/;
const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

export async function serveLab({
  folder,
  port,
  readScenario,
}: LabOptions): Promise<{ server: Server; url: string }> {
  const files = readLab(folder);
  const server = createServer(async (request, response) => {
    const [status, type, body] = await answer(request, files, readScenario);
    response.writeHead(status, {
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      'Cross-Origin-Resource-Policy': 'same-origin',
      Allow: 'GET, HEAD',
    });
    response.end(body);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => reject(explain(error, port)));
    server.listen(port, HOST, resolve);
  });
  return { server, url: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}

async function answer(
  { method, url = '/', headers }: IncomingMessage,
  files: Map<string, string>,
  readScenario: LabOptions['readScenario'],
): Promise<[status: number, type: string, body: string]> {
  // A site can point its own name at the loopback address, and would then be allowed to read the scenario.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) {
    return [403, 'text/plain', `The lab answers only as ${HOST} or localhost.`];
  }
  if (method !== 'GET' && method !== 'HEAD') return [405, 'text/plain', 'The lab only serves files.'];
  const path = url.split('?')[0].replace(/^\/$/, '/index.html');
  const body = files.get(path);
  if (body === undefined) return [404, 'text/plain', 'This is not part of the lab.'];
  const isPage = path === '/index.html';
  return [
    200,
    TYPES[extname(path)]!,
    isPage && readScenario ? await embedScenario(body, readScenario) : body,
  ];
}

async function embedScenario(
  page: string,
  readScenario: NonNullable<LabOptions['readScenario']>,
): Promise<string> {
  let scenario: ServedScenario;
  try {
    scenario = await readScenario();
  } catch (error) {
    scenario = { error: (error as Error).message };
  }
  const json = JSON.stringify(scenario).replaceAll('<', '\\u003c');
  return page.replace(SCENARIO_SLOT, () => json);
}

function readLab(folder: string): Map<string, string> {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new InputError(`The lab is not built: ${folder} has no index.html. Run "npm run build".`);
  }
  const names = readdirSync(folder).filter((name) => TYPES[extname(name)]);
  return new Map(names.map((name) => [`/${name}`, readFileSync(join(folder, name), 'utf8')]));
}

function explain(error: NodeJS.ErrnoException, port: number): Error {
  const advice = 'Choose another with --port, or take any free one with --port 0.';
  if (error.code === 'EADDRINUSE') return new InputError(`Port ${port} is already in use. ${advice}`);
  if (error.code === 'EACCES') return new InputError(`You are not allowed to use port ${port}. ${advice}`);
  return error;
}
