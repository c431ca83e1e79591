/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/fiber/server.browser
 *   twinfold/fiber/server.bun
 *   twinfold/fiber/server.edge
 *   twinfold/fiber/server.node
 *   twinfold/fiber/server
 */
import * as streams from '../fiber/server/api';
import { renderFiberString } from '../fiber/server/string';
import { renderLegacyString } from '../legacy/markup/server';
import { createStringApi } from '../lib/server';

const strings = createStringApi({ legacy: renderLegacyString, fiber: renderFiberString }, 'fiber');

export * from '../fiber/server/api';
export const { renderToString, renderToStaticMarkup, version } = strings;
export default { ...strings, ...streams };
