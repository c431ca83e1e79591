/**
 * Turns HTML into chunks of bytes, no faster than the reader takes them. It asks for more HTML only when the
 * last has gone, and it knows Node's streams and the web's only as a `Sink`.
 *
 * Counterpart: none. The string of legacy/markup/server.ts is the caller's to send.
 */

export interface Sink {
  /** Returns whether there is room for more. If not, the sink calls `resume` when there is. */
  put(chunk: Uint8Array<ArrayBuffer>): boolean;
  /** That is all for now. */
  idle?(): void;
  finish(): void;
  fail(error: unknown): void;
}

const CHUNK_BYTES = 32768;

let encoder: TextEncoder | undefined;

export class Outlet {
  isShut = false;
  private sink: Sink | null = null;
  private hasRoom = false;
  private unsent: string | null = '';
  private fatal: { error: unknown } | null = null;

  /** `nextMarkup` gives null at the end. */
  constructor(private readonly nextMarkup: () => string | null) {}

  attach(sink: Sink): void {
    if (this.fatal !== null) sink.fail(this.fatal.error);
    else if (!this.isShut) this.sink = sink;
  }

  resume(): void {
    this.hasRoom = true;
    this.flush();
  }

  /** A sink may call back in while it takes a chunk, so the state is right before each one is handed over. */
  flush(): void {
    try {
      while (this.sink !== null && this.hasRoom && (this.unsent ||= this.nextMarkup())) {
        this.hasRoom = false;
        if (this.sink.put(this.takeChunk(this.unsent))) this.hasRoom = true;
      }
      if (this.unsent === null) this.shut()?.finish();
      else this.sink?.idle?.();
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    if (this.isShut) return;
    this.fatal = { error };
    this.shut()?.fail(error);
  }

  /** Sends no more. Gives the sink, for a last word. */
  shut(): Sink | null {
    const { sink } = this;
    this.isShut = true;
    this.sink = null;
    this.unsent = '';
    return sink;
  }

  /** `encodeInto` stops before a character that does not fit, so each chunk can be decoded by itself. */
  private takeChunk(html: string): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(Math.min(html.length * 3, CHUNK_BYTES));
    const { read, written } = (encoder ??= new TextEncoder()).encodeInto(html, bytes);
    this.unsent = html.slice(read);
    return bytes.subarray(0, written);
  }
}
