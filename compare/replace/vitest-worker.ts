/**
 * The set-up file that the Vite plugin gives each of Vitest's workers.
 */
import { redirectNode } from './redirect-node';

redirectNode(JSON.parse(process.env.TWINFOLD_REDIRECTS!));
