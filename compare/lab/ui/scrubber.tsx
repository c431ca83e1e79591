/**
 * The whole update at a glance, one lane for each engine, with a slider laid over it.
 *
 * A mark's height says what kind of thing happened, so the lanes can be read without their colours.
 */
import type { ReactNode } from 'react';
import { ENGINE_TITLES, ENGINES, type PerEngine } from '../model/moments';
import { React } from '../twinfold';

export const MARKS = ['low', 'middle', 'tall'] as const;
export type Mark = (typeof MARKS)[number];

interface ScrubberProps {
  lanes: PerEngine<Mark[]>;
  legend: Record<Mark, string>;
  hint: ReactNode;
  position: number;
  length: number;
  goTo(position: number): void;
}

const HEIGHTS: Record<Mark, number> = { low: 5, middle: 11, tall: 18 };
const MOST_BARS = 160;

export function Scrubber({ lanes, legend, hint, position, length, goTo }: ScrubberProps) {
  return (
    <div className="scrubber">
      <div className="names" aria-hidden="true">
        {ENGINES.map((engine) => (
          <span key={engine} className={engine}>
            {ENGINE_TITLES[engine]}
          </span>
        ))}
      </div>
      <div className="lanes">
        {ENGINES.map((engine) => (
          <Lane key={engine} className={engine} marks={lanes[engine]} length={length} />
        ))}
        <div className="playhead" style={{ left: `${(100 * position) / (length || 1)}%` }} />
        <input
          type="range"
          aria-label="Scrub through the update"
          max={length}
          value={position}
          onChange={({ target }) => goTo(Number(target.value))}
        />
      </div>
      <div className="legend">
        {MARKS.map((mark) => (
          <span key={mark}>
            <i className={mark} />
            {legend[mark]}
          </span>
        ))}
        <span className="hint">{hint}</span>
      </div>
    </div>
  );
}

/** Where many events share a bar, it shows the tallest of them. */
const Lane = React.memo(
  ({ className, marks, length }: { className: string; marks: Mark[]; length: number }) => {
    const barCount = Math.min(length, MOST_BARS) || 1;
    const bars: Mark[] = [];
    marks.forEach((mark, index) => {
      const bar = Math.floor((index * barCount) / length);
      if (!bars[bar] || HEIGHTS[mark] > HEIGHTS[bars[bar]]) bars[bar] = mark;
    });
    const gap = Math.min(0.25, barCount / 300);
    const outline = (mark: Mark) =>
      bars.map((bar, x) => (bar === mark ? `M${x} 18v-${HEIGHTS[mark]}h${1 - gap}V18z` : '')).join('');
    return (
      <svg className={className} viewBox={`0 0 ${barCount} 18`} preserveAspectRatio="none" aria-hidden="true">
        {MARKS.map((mark) => (
          <path key={mark} className={mark} d={outline(mark)} />
        ))}
      </svg>
    );
  },
);
