/**
 * Serves the built lab on the loopback address.
 *
 * The files are read once, into a table of routes. A request is only ever looked up in that table, unless
 * it is for an image, a sound or a video of the named app. A named scenario travels inside the page.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { decodePath, mediaType, readServedFile } from '../app/files';
import { InputError } from '../input-error';
import { appsOf } from '../load/bundle';
import { APP_PAGE, framePage, SANDBOX } from './frames/page';
import type { ServedScenario } from './served';

export interface LabOptions {
  /** The built lab. */
  folder: string;
  /** 0 takes any free port. */
  port: number;
  /** Called for each load of the page, so that a reload shows the file as it is now. */
  readScenario?: () => ServedScenario | Promise<ServedScenario>;
}

type Answer = [status: number, type: string, body: string | Buffer, headers?: Record<string, string>];

interface Site {
  files: Map<string, string>;
  readScenario: LabOptions['readScenario'];
  /** Those of the apps in the page that was last served. */
  appFolders: string[];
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
  const site: Site = { files: readLab(folder), readScenario, appFolders: [] };
  const server = createServer(async (request, response) => {
    const [status, type, body, headers] = await answer(request, site);
    response.writeHead(status, {
      'Content-Type': typeof body === 'string' ? `${type}; charset=utf-8` : type,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      'Cross-Origin-Resource-Policy': 'same-origin',
      Allow: 'GET, HEAD',
      ...headers,
    });
    response.end(body);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => reject(explain(error, port)));
    server.listen(port, HOST, resolve);
  });
  return { server, url: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}

async function answer({ method, url = '/', headers }: IncomingMessage, site: Site): Promise<Answer> {
  // A site can point its own name at the loopback address, and would then be allowed to read the scenario.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) {
    return [403, 'text/plain', `The lab answers only as ${HOST} or localhost.`];
  }
  if (method !== 'GET' && method !== 'HEAD') return [405, 'text/plain', 'The lab only serves files.'];
  if (url === APP_PAGE && site.appFolders.length > 0) {
    // It runs what its parent sends, so it must never have the lab's origin, or another parent.
    const policy = { 'Content-Security-Policy': `sandbox ${SANDBOX}; frame-ancestors 'self'` };
    return [200, 'text/html', framePage('html { background: #fff }', `http://${headers.host}`), policy];
  }
  const path = url.split('?')[0].replace(/^\/$/, '/index.html');
  const body = site.files.get(path);
  if (body === undefined) return findMedia(path, site) ?? [404, 'text/plain', 'This is not part of the lab.'];
  return [200, TYPES[extname(path)]!, path === '/index.html' ? await embedScenario(body, site) : body];
}

function findMedia(path: string, { appFolders }: Site): Answer | undefined {
  const type = mediaType(path);
  if (!/^(?:image|audio|video)\//.test(type)) return undefined;
  const body = appFolders.map((folder) => readServedFile(folder, decodePath(path))).find(Boolean);
  // The frame that shows it has no origin. An SVG file can hold a script.
  const headers = { 'Cross-Origin-Resource-Policy': 'cross-origin', 'Content-Security-Policy': 'sandbox' };
  return body && [200, type, body, headers];
}

async function embedScenario(page: string, site: Site): Promise<string> {
  if (!site.readScenario) return page;
  let scenario: ServedScenario;
  try {
    scenario = await site.readScenario();
  } catch (error) {
    scenario = { error: (error as Error).message };
  }
  site.appFolders = scenario.bundle ? appsOf(scenario.bundle).map(({ folder }) => folder) : [];
  const json = JSON.stringify(scenario).replaceAll('<', '\\u003c');
  const framing = site.appFolders.length > 0 ? page.replace("frame-src 'none'", "frame-src 'self'") : page;
  return framing.replace(SCENARIO_SLOT, () => json);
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
