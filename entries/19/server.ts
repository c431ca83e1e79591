/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/legacy/server.browser
 *   twinfold/19/legacy/server
 */
import { createServerApi } from '../../legacy/markup/server';

const server = createServerApi('legacy');

export const { renderToString, renderToStaticMarkup, version } = server;
export default server;
