/**
 * `twinfold/jsx-runtime` and `twinfold/jsx-dev-runtime`: what compiled JSX imports.
 */
import { jsx, jsxDEV, jsxs } from './lib/element/jsx';
import { Fragment } from './lib/element/types';

export { Fragment, jsx, jsxDEV, jsxs };
export default { Fragment, jsx, jsxDEV, jsxs };
