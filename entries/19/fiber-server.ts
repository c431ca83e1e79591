/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/server.browser
 *   twinfold/19/server
 *   twinfold/19/fiber/server.browser
 *   twinfold/19/fiber/server
 */
import { createServerApi } from '../../legacy/markup/server';

const server = createServerApi('fiber');

export const { renderToString, renderToStaticMarkup, version } = server;
export default server;
