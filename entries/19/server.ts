/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/legacy/server.browser
 *   twinfold/19/legacy/server.bun
 *   twinfold/19/legacy/server.edge
 *   twinfold/19/legacy/server.node
 *   twinfold/19/legacy/server
 */
import * as streams from '../../fiber/server/api-19';
import { renderFiberString } from '../../fiber/server/string';
import { renderLegacyString } from '../../legacy/markup/server';
import { createStringApi } from '../../lib/server';

const strings = createStringApi({ legacy: renderLegacyString, fiber: renderFiberString }, 'legacy');

export * from '../../fiber/server/api-19';
export const { renderToString, renderToStaticMarkup, version } = strings;
export default { ...strings, ...streams };
