/**
 * The script-tag entry: one tag in place of React's two. `data-engine` on the tag chooses the engine.
 *
 * For the one-engine bundles, the build points `./index` at legacy.ts or fiber.ts.
 */
import { offerGlobals } from '../lib/globals';
import Twinfold from './index';

offerGlobals(['React', 'ReactDOM'], Twinfold);

const engine = globalThis.document?.currentScript?.dataset.engine;
if (engine) Twinfold.configure({ engine: engine as 'legacy' | 'fiber' });

export default Twinfold;
