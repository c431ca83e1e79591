/**
 * Changes to a page that can be taken back, because the benchmark starts an app many times in one page.
 */
import type { UserValue } from '../../lib/element/types';

export type PageWindow = Window & typeof globalThis;

export class Patches {
  private readonly undoings: (() => void)[] = [];

  set(target: object, values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      const before = Object.getOwnPropertyDescriptor(target, name);
      Object.defineProperty(target, name, { value, configurable: true, enumerable: true, writable: true });
      this.onUndo(() =>
        before ? Object.defineProperty(target, name, before) : Reflect.deleteProperty(target, name),
      );
    }
  }

  listen(target: EventTarget, type: string, listener: (event: UserValue) => void): void {
    target.addEventListener(type, listener);
    this.onUndo(() => target.removeEventListener(type, listener));
  }

  onUndo(undoing: () => void): void {
    this.undoings.push(undoing);
  }

  undo(): void {
    for (const undoing of this.undoings.splice(0).reverse()) undoing();
  }
}
