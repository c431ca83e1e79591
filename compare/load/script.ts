/**
 * Code that esbuild has finished with, as plain data, and how to run it.
 */
import type { UserValue } from '../../lib/element/types';

export interface Script {
  /** What stack traces call it. */
  url: string;
  /** For a module, a function of a `Linkage`. For a page's plain script, global code. */
  code: string;
  map?: string;
  /** Whether it uses `await` outside a function. */
  awaits?: boolean;
}

/** What a module gets from outside its bundle. */
export interface Linkage {
  /** Answers imports of the renderer, and of Node's own modules. */
  require(specifier: string): unknown;
  /** These hide the page's globals of the same names, if the script was built to take them. */
  globals?: Record<string, unknown>;
}

export interface Realm {
  eval(code: string): UserValue;
}

/** Gives `{ exports }`, or a promise of it if the script `awaits`. */
export function runModule(script: Script, realm: Realm, linkage: Linkage): UserValue {
  return runGlobal(script, realm)({ ...linkage });
}

export function runGlobal({ code, url }: Script, realm: Realm): UserValue {
  return realm.eval(`${code}\n//# sourceURL=${url}`);
}
