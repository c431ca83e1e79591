/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/server.browser
 *   twinfold/server.bun
 *   twinfold/server.edge
 *   twinfold/server.node
 *   twinfold/server
 *   twinfold/legacy/server.browser
 *   twinfold/legacy/server.bun
 *   twinfold/legacy/server.edge
 *   twinfold/legacy/server.node
 *   twinfold/legacy/server
 */
import * as streams from '../fiber/server/api';
import { renderFiberString } from '../fiber/server/string';
import { renderLegacyString } from '../legacy/markup/server';
import { createStringApi } from '../lib/server';

const strings = createStringApi({ legacy: renderLegacyString, fiber: renderFiberString }, 'legacy');

export * from '../fiber/server/api';
export const { renderToString, renderToStaticMarkup, version } = strings;
export default { ...strings, ...streams };
