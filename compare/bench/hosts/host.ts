/**
 * Where realms live. A host opens pages that share nothing: no globals, no heap and no compiled code.
 */

export interface Host {
  name: 'jsdom' | 'Chromium';
  version: string;
  /** Aborts if the host itself goes away, which is no renderer's failure. */
  lost?: AbortSignal;
  openPage(): Promise<HostPage>;
  close(): Promise<void>;
}

/** A page has a global `gc`. Any method rejects if the page has died. */
export interface HostPage {
  /** Runs a script, and gives what its last expression resolves to, which must be a string or nothing. */
  evaluate(script: string): Promise<string | undefined>;
  /** In bytes. */
  heapUsed(): Promise<number>;
  /** Sends a key through the browser's own input queue. jsdom has none. */
  pressKey?(): Promise<void>;
  /** Also stops an endless loop. */
  close(): Promise<void>;
}
