/**
 * The script-tag entry of the string renderer.
 */
import { offerGlobals } from '../lib/globals';
import { renderToStaticMarkup, renderToString, version } from './server';

const TwinfoldServer = { renderToString, renderToStaticMarkup, version };
offerGlobals(['ReactDOMServer'], TwinfoldServer);

export default TwinfoldServer;
