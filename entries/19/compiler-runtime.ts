/**
 * Written by `npm run entries` from build/entries.mjs. It is what these import:
 *
 *   twinfold/19/compiler-runtime
 *   twinfold/19/legacy/compiler-runtime
 *   twinfold/19/fiber/compiler-runtime
 */
import { useMemoCache as c } from '../../lib/hooks/public-19';

export { c };
export default { c };
