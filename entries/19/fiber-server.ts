/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/server.browser
 *   twinfold/19/server.bun
 *   twinfold/19/server.edge
 *   twinfold/19/server.node
 *   twinfold/19/server
 *   twinfold/19/fiber/server.browser
 *   twinfold/19/fiber/server.bun
 *   twinfold/19/fiber/server.edge
 *   twinfold/19/fiber/server.node
 *   twinfold/19/fiber/server
 */
import * as streams from '../../fiber/server/api-19';
import { renderFiberString } from '../../fiber/server/string';
import { renderLegacyString } from '../../legacy/markup/server';
import { createStringApi } from '../../lib/server';

const strings = createStringApi({ legacy: renderLegacyString, fiber: renderFiberString }, 'fiber');

export * from '../../fiber/server/api-19';
export const { renderToString, renderToStaticMarkup, version } = strings;
export default { ...strings, ...streams };
