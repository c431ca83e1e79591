/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/fiber/server.browser
 *   twinfold/fiber/server
 */
import { createServerApi } from '../legacy/markup/server';

const server = createServerApi('fiber');

export const { renderToString, renderToStaticMarkup, version } = server;
export default server;
