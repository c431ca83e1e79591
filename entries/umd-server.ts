/**
 * The script-tag entry of the server renderers.
 */
import { offerGlobals } from '../lib/globals';
import TwinfoldServer from './server';

offerGlobals(['ReactDOMServer'], TwinfoldServer);

export default TwinfoldServer;
