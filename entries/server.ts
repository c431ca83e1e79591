/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/server.browser
 *   twinfold/server
 *   twinfold/legacy/server.browser
 *   twinfold/legacy/server
 */
import { createServerApi } from '../legacy/markup/server';

const server = createServerApi('legacy');

export const { renderToString, renderToStaticMarkup, version } = server;
export default server;
