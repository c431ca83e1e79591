/**
 * One engine's race in figures and two charts. Both engines are drawn to the same scales.
 */
import type { ReactNode } from 'react';
import type { RaceResult } from '../../frames/protocol';
import { React } from '../../twinfold';
import { Panel } from '../controls';

interface ChartsProps {
  result: RaceResult | undefined;
  all: RaceResult[];
  cells: number;
}

export function RaceCharts({ result, all, cells }: ChartsProps) {
  const ends = all.flatMap(({ update, keys, tasks }) => [
    update.start + update.duration,
    ...keys.map(({ start }) => start),
    ...tasks.map(({ start, duration }) => start + duration),
  ]);
  const span = roundUp(Math.max(cells + 700, ...ends), 200);
  const ceiling = roundUp(
    Math.max(cells * 1.1, ...all.flatMap((each) => [longestTask(each), worstDelay(each)])),
    50,
  );
  const x = (time: number) => `${(100 * time) / span}%`;
  const y = (time: number) => `${(100 * time) / ceiling}%`;
  const figures = {
    'Longest task': result && longestTask(result),
    'Worst input delay': result && worstDelay(result),
    'Update took': result?.update.duration,
  };
  return (
    <>
      <dl className="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd className={value === undefined ? 'none' : undefined}>
              {value === undefined ? '–' : format(value)}
            </dd>
          </div>
        ))}
      </dl>
      <Chart title="Task lengths" note="how long the thread was held" span={span} ceiling={ceiling}>
        {result?.tasks.map(({ start, duration }) => (
          <i
            key={start}
            className="task"
            title={format(duration)}
            style={{ left: x(start), width: x(duration), height: y(duration) }}
          />
        ))}
      </Chart>
      <Chart title="Input delay" note="from a key to its letter in the DOM" span={span} ceiling={ceiling}>
        {result?.keys.map(({ key, start, delay }) => (
          <i
            key={start}
            className="stroke"
            title={format(delay)}
            style={{ left: x(start), height: y(delay) }}
          >
            <b>{key}</b>
          </i>
        ))}
      </Chart>
    </>
  );
}

function Chart(props: { title: string; note: string; span: number; ceiling: number; children: ReactNode }) {
  const { title, note, span, ceiling, children } = props;
  return (
    <Panel title={title} note={note}>
      <div className="chart">
        {[0, 0.5, 1].map((part) => (
          <React.Fragment key={part}>
            <span className="rule" style={{ bottom: `${part * 100}%` }}>
              <span>{format(part * ceiling)}</span>
            </span>
            <span className="tick" style={{ left: `${part * 100}%` }}>
              {((part * span) / 1000).toFixed(1)} s
            </span>
          </React.Fragment>
        ))}
        {children}
      </div>
    </Panel>
  );
}

function longestTask({ tasks }: RaceResult): number {
  return Math.max(0, ...tasks.map(({ duration }) => duration));
}

function worstDelay({ keys }: RaceResult): number {
  return Math.max(0, ...keys.map(({ delay }) => delay));
}

function format(milliseconds: number): string {
  return `${Math.round(milliseconds).toLocaleString('en')} ms`;
}

function roundUp(value: number, unit: number): number {
  return Math.ceil(value / unit) * unit;
}
