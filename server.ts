/**
 * `twinfold/server`: the one string renderer, writing React 15's markers unless told otherwise.
 */
import { createServerApi } from './legacy/server';

const server = createServerApi('legacy');

export const { renderToString, renderToStaticMarkup, version } = server;
export default server;
