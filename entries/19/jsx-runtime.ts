/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/jsx-dev-runtime
 *   twinfold/19/jsx-runtime
 *   twinfold/19/legacy/jsx-dev-runtime
 *   twinfold/19/legacy/jsx-runtime
 *   twinfold/19/fiber/jsx-dev-runtime
 *   twinfold/19/fiber/jsx-runtime
 */
import { jsx, jsxDEV, jsxs } from '../../lib/element/jsx';
import { Fragment } from '../../lib/element/types';

export { Fragment, jsx, jsxDEV, jsxs };
export default { Fragment, jsx, jsxDEV, jsxs };
