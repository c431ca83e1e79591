/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/jsx-dev-runtime
 *   twinfold/jsx-runtime
 *   twinfold/legacy/jsx-dev-runtime
 *   twinfold/legacy/jsx-runtime
 *   twinfold/fiber/jsx-dev-runtime
 *   twinfold/fiber/jsx-runtime
 */
import { jsx, jsxDEV, jsxs } from '../lib/element/jsx';
import { Fragment } from '../lib/element/types';

export { Fragment, jsx, jsxDEV, jsxs };
export default { Fragment, jsx, jsxDEV, jsxs };
