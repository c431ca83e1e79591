/**
 * A scrolling list that draws only the rows in sight, so that a tree of thousands steps as fast as one of ten.
 */
import type { ReactNode } from 'react';
import { React } from '../../twinfold';

/** Matches `.row` in page/steps.css. */
const ROW_HEIGHT = 21;
const DRAWN_ROWS = 24;
const INDENT = 11;

interface RowsProps {
  length: number;
  /** The row to mark and keep in sight, or -1. */
  active: number;
  /** A row to keep in sight when none is active. */
  follow?: number;
  empty: string;
  depthOf?(index: number): number;
  children(index: number): ReactNode;
}

export function Rows({ length, active, follow = -1, empty, depthOf, children }: RowsProps) {
  const box = React.useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = React.useState(0);
  const [height, setHeight] = React.useState(0);
  const wanted = active === -1 ? follow : active;

  // A hidden box cannot be scrolled, so it has to catch up when it is shown.
  React.useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setHeight(target.clientHeight));
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);

  React.useLayoutEffect(() => {
    const element = box.current!;
    if (wanted !== -1) {
      const lowest = (wanted + 2) * ROW_HEIGHT - element.clientHeight;
      element.scrollTop = Math.min(Math.max(element.scrollTop, lowest), (wanted - 1) * ROW_HEIGHT);
    }
    setScrolled(element.scrollTop);
  }, [wanted, length, height]);

  const first = Math.max(0, Math.min(Math.floor(scrolled / ROW_HEIGHT) - 4, length - DRAWN_ROWS));
  const indexes = Array.from({ length: Math.min(DRAWN_ROWS, length) }, (_, offset) => first + offset);
  // Deep in a tree, the indentation that all the rows in sight share would only push them out of it.
  const margin = depthOf ? Math.max(0, Math.min(...indexes.map(depthOf)) - 1) : 0;
  return (
    <div
      className="rows"
      tabIndex={length * ROW_HEIGHT > height ? 0 : undefined}
      ref={box}
      onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
    >
      {length === 0 && <p className="empty">{empty}</p>}
      <ol style={{ height: length * ROW_HEIGHT, paddingTop: first * ROW_HEIGHT }}>
        {indexes.map((index) => (
          <li key={index} className="row" aria-current={index === active || undefined}>
            {depthOf && <span className="indent" style={{ width: (depthOf(index) - margin) * INDENT }} />}
            {children(index)}
          </li>
        ))}
      </ol>
    </div>
  );
}
