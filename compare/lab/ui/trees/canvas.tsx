/**
 * What both engines' drawings share: an SVG as wide as its panel, arrows, and the key to them.
 */
import type { ReactNode } from 'react';
import { React } from '../../twinfold';
import { HEIGHT } from './geometry';

export type LinkKind = 'child' | 'sibling' | 'return' | 'alternate' | 'nextEffect' | 'branch';

export interface Link {
  kind: LinkKind;
  path: string;
  /** The work has gone along it. */
  isTaken?: boolean;
}

const HEADS = ['plain', 'taken', 'alternate', 'nextEffect'];

export function Canvas({ label, children }: { label: string; children(width: number): ReactNode }) {
  const box = React.useRef<HTMLDivElement>(null);
  const [width, setWidth] = React.useState(0);
  React.useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setWidth(target.clientWidth));
    observer.observe(box.current!);
    setWidth(box.current!.clientWidth);
    return () => observer.disconnect();
  }, []);
  return (
    <div className="canvas" ref={box}>
      <svg height={HEIGHT} role="group" aria-label={label}>
        {width > 0 && children(width)}
      </svg>
    </div>
  );
}

/** The inspector gives the same links as text, so these are hidden from screen readers. */
export function Links({ links }: { links: Link[] }) {
  const id = React.useId().replace(/\W/g, '');
  // Lines share stretches, and a taken one must come out on top.
  const ordered = [...links.filter(({ isTaken }) => !isTaken), ...links.filter(({ isTaken }) => isTaken)];
  return (
    <g aria-hidden="true">
      {HEADS.map((head) => (
        <marker
          key={head}
          id={id + head}
          className={`head ${head}`}
          refX="5"
          refY="3"
          markerWidth="6"
          markerHeight="6"
          markerUnits="userSpaceOnUse"
          orient="auto-start-reverse"
        >
          <path d="M0 0l6 3-6 3z" />
        </marker>
      ))}
      {ordered.map(({ kind, path, isTaken }, index) => {
        const head = `url(#${id}${HEADS.includes(kind) ? kind : isTaken ? 'taken' : 'plain'})`;
        return (
          <path
            key={index}
            className={`arrow ${kind}${isTaken ? ' taken' : ''}`}
            d={path}
            markerStart={kind === 'alternate' ? head : undefined}
            markerEnd={head}
          />
        );
      })}
    </g>
  );
}

export function Key({ entries }: { entries: [className: string, text: string][] }) {
  return (
    <p className="tree-key">
      {entries.map(([className, text]) => (
        <span key={text}>
          <svg aria-hidden="true">
            {className.startsWith('arrow') ? (
              <path className={className} d="M0 5H16" />
            ) : (
              <circle className={className} cx="10" cy="5" r="4" />
            )}
          </svg>
          {text}
        </span>
      ))}
    </p>
  );
}
