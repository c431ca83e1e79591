/**
 * An app as plain data. collect.ts makes it in Node, and open.ts starts it in any page.
 */
import type { Script } from '../load/script';

export interface App {
  /** What the user named, for messages. */
  name: string;
  /** The same, as an absolute path. */
  path: string;
  /** A page brings its own HTML. A file gets a page made for it, and may export a component. */
  kind: 'page' | 'file';
  /** The folder whose files are served. */
  folder: string;
  title: string;
  /** The content of the body, without scripts. */
  body: string;
  bodyAttributes: Record<string, string>;
  styles: string;
  /** In the order in which they run. */
  scripts: (Script & { isModule: boolean })[];
  /** Exports loaders of create-react-class and prop-types, if the app may need them. */
  classic?: Script;
  /** Remote style sheets and optional scripts that the page names, which are left out. */
  skipped: string[];
  /** Text files by path, for a page that cannot reach the folder. */
  files?: Record<string, string>;
}
