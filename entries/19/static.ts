/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/static.browser
 *   twinfold/19/static.edge
 *   twinfold/19/static.node
 *   twinfold/19/static
 *   twinfold/19/legacy/static.browser
 *   twinfold/19/legacy/static.edge
 *   twinfold/19/legacy/static.node
 *   twinfold/19/legacy/static
 *   twinfold/19/fiber/static.browser
 *   twinfold/19/fiber/static.edge
 *   twinfold/19/fiber/static.node
 *   twinfold/19/fiber/static
 */
import * as api from '../../fiber/server/static';

export * from '../../fiber/server/static';
export default { ...api };
