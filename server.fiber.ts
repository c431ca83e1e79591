/**
 * `twinfold/fiber/server`: the one string renderer, writing React 18's markers unless told otherwise.
 */
import { createServerApi } from './legacy/server';

const server = createServerApi('fiber');

export const { renderToString, renderToStaticMarkup, version } = server;
export default server;
