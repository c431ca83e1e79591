/**
 * Lets the providers around a canvas reach the components inside it.
 *
 * react-three-fiber and react-konva render with a reconciler of their own, and carry context over with the
 * package its-fine. That calls `useId`, and then, in a `useMemo`, searches a class instance's `_reactInternals`
 * and its `alternate` for the fiber that holds the id. It reads the `type` of every fiber above that one.
 * Neither engine's nodes have that shape, so `alternate` answers with a sketch of the component in hand.
 */
import { frame } from '../hooks/frame';
import type { ValueCell } from '../hooks/types';

/** `alternate` and `return` are given as strings here, which production builds do not shorten. */
export function offerContextBridge<Node extends { type: unknown }>(
  internals: object,
  parentOf: (node: Node) => Node | null,
): void {
  Reflect.defineProperty(internals, 'alternate', {
    get() {
      let above: object | null = null;
      for (let node = frame.owner as Node | null; node; node = parentOf(node)) {
        above = Object.fromEntries([
          ['type', node.type],
          ['return', above],
        ]);
      }
      const id = (frame.cells[frame.index - 2] as ValueCell | undefined)?.value;
      return { ...above, memoizedState: { memoizedState: id } };
    },
  });
}
