/**
 * The small parts that every view is made of.
 */
import type { ComponentProps, ReactNode } from 'react';
import type { Moves } from '../../../lib/engine';
import type { Level } from '../model/link';
import { ENGINE_TITLES, type EngineName } from '../model/moments';
import { React } from '../twinfold';

const ICONS = {
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10M10.5 3v10',
  back: 'M10 3.5 5.5 8l4.5 4.5',
  forward: 'M6 3.5 10.5 8 6 12.5',
  start: 'M4 3.5v9M12 3.5 7.5 8l4.5 4.5',
  end: 'M12 3.5v9M4 3.5 8.5 8 4 12.5',
  code: 'M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13',
  link: 'M6.5 9.5l3-3M7 4.5l1-1a3.1 3.1 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.1 3.1 0 0 1 3.5 8l1-1',
  download: 'M8 2.5v8M4.5 7.5 8 11l3.5-3.5M3 13.5h10',
  theme: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M8 5h4.5M8 8h6M8 11h4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  check: 'M3 8.5 6.5 12 13 4.5',
  file: 'M4 2h5l3 3v9H4zM9 2v3h3',
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.1',
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

/** A button with an icon and no text is named by its `title`. */
export function Button({ icon, children, ...rest }: ComponentProps<'button'> & { icon?: IconName }) {
  return (
    <button type="button" aria-label={children ? undefined : rest.title} {...rest}>
      {icon && <Icon name={icon} />}
      {children && <span>{children}</span>}
    </button>
  );
}

interface SwitchProps<T> {
  label: string;
  options: [value: T, text: string][];
  value: T;
  disabled?: boolean;
  onChange(value: T): void;
}

export function Switch<T>({ label, options, value, disabled, onChange }: SwitchProps<T>) {
  return (
    <div className="field" role="group" aria-label={label}>
      <span className="label">{label}</span>
      <div className="switch">
        {options.map(([option, text]) => (
          <button
            key={text}
            aria-pressed={option === value}
            disabled={disabled}
            onClick={() => onChange(option)}
          >
            {text}
          </button>
        ))}
      </div>
    </div>
  );
}

export function MovesSwitch(props: Omit<SwitchProps<Moves>, 'label' | 'options'>) {
  const options = (['forward', 'minimal'] as const).map((moves): [Moves, string] => [moves, moves]);
  return <Switch label="Moves" options={options} {...props} />;
}

export function LevelSwitch(props: Omit<SwitchProps<Level>, 'label' | 'options'>) {
  const options = ([18, 19] as const).map((level): [Level, string] => [level, String(level)]);
  return <Switch label="Level" options={options} {...props} />;
}

const SUBTITLES = { legacy: 'React 15’s design', fiber: 'React 18’s design' };

export function EngineCard(props: { engine: EngineName; status?: ReactNode; children: ReactNode }) {
  const { engine, status, children } = props;
  return (
    <section className={`card engine ${engine}`} aria-label={`${ENGINE_TITLES[engine]} engine`}>
      <header>
        <h2>{ENGINE_TITLES[engine]}</h2>
        <span className="subtitle">{SUBTITLES[engine]}</span>
        {status && <span className="status">{status}</span>}
      </header>
      {children}
    </section>
  );
}

export function Panel({ title, note, children }: { title: string; note?: ReactNode; children: ReactNode }) {
  return (
    <div className="panel" role="group" aria-label={title}>
      <h3>
        {title}
        {note !== undefined && <span className="note">{note}</span>}
      </h3>
      {children}
    </div>
  );
}

export function Message(props: { kind: 'error' | 'info'; onClose?(): void; children: ReactNode }) {
  return (
    <div className={`message ${props.kind}`} role={props.kind === 'error' ? 'alert' : 'status'}>
      <Icon name="warning" />
      <div>{props.children}</div>
      {props.onClose && <Button className="quiet" icon="close" title="Dismiss" onClick={props.onClose} />}
    </div>
  );
}
