/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/fiber/test-utils
 */
import { render } from './fiber';
import * as helpers from '../../lib/test-utils';
import { renderDetached } from '../../lib/test-utils/render';

export * from '../../lib/test-utils';
export const renderIntoDocument = renderDetached(render);
export default { ...helpers, renderIntoDocument };
