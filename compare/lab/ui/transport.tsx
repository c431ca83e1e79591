/**
 * The controls that move through an update: buttons, keys and playing.
 */
import type { ReactNode } from 'react';
import type { Lab } from '../session/lab';
import { React } from '../twinfold';
import { Button } from './controls';

interface TransportProps {
  lab: Lab;
  position: number;
  length: number;
  goTo(position: number): void;
  /** Where Shift and an arrow key lead. */
  skip?(direction: 1 | -1): number;
  /** The scrubber. */
  children: ReactNode;
}

/** Milliseconds for each step. A long update plays faster, so that it ends within `LONGEST_PLAY`. */
const PACE = 700;
const FASTEST_PACE = 60;
const LONGEST_PLAY = 45_000;

export function Transport({ lab, position, length, goTo, skip, children }: TransportProps) {
  const [isPlaying, setPlaying] = React.useState(false);
  const updates = lab.run?.isReady ? lab.run.updates : [];

  React.useEffect(() => setPlaying(false), [lab.run, lab.update]);
  React.useEffect(() => {
    if (!isPlaying) return;
    if (position >= length) return setPlaying(false);
    const pace = Math.min(PACE, LONGEST_PLAY / length);
    const timer = setTimeout(
      () => goTo(position + Math.ceil(FASTEST_PACE / pace)),
      Math.max(pace, FASTEST_PACE),
    );
    return () => clearTimeout(timer);
  }, [isPlaying, position, length]);

  function move(to: number) {
    setPlaying(false);
    goTo(Math.max(0, Math.min(to, length)));
  }
  function playOrPause() {
    if (!isPlaying) goTo(position >= length ? 0 : position + 1);
    setPlaying(!isPlaying);
  }
  useKeys({
    ArrowLeft: (shift) => move(shift && skip ? skip(-1) : position - 1),
    ArrowRight: (shift) => move(shift && skip ? skip(1) : position + 1),
    Home: () => move(0),
    End: () => move(length),
    ' ': playOrPause,
    '[': () => lab.goTo(0, lab.update - 1),
    ']': () => lab.goTo(0, lab.update + 1),
  });

  return (
    <section className="card transport" aria-label="Playback">
      <div className="toolbar">
        <select
          aria-label="Update"
          value={lab.update}
          disabled={updates.length === 0}
          onChange={({ target }) => lab.goTo(0, Number(target.value))}
        >
          {updates.length === 0 && (
            <option value={lab.update}>{lab.run?.isReady ? 'No updates' : 'Running…'}</option>
          )}
          {updates.map(({ id, label }, index) => (
            <option key={id} value={index}>
              {label}
            </option>
          ))}
        </select>
        <output aria-label="Position" aria-live="off">
          {position.toLocaleString('en')} / {length.toLocaleString('en')}
        </output>
        <div className="buttons">
          <Button icon="start" title="To the start (Home)" onClick={() => move(0)} />
          <Button icon="back" title="Step back (←)" onClick={() => move(position - 1)} />
          <Button
            className="primary"
            icon={isPlaying ? 'pause' : 'play'}
            title="Play or pause (Space)"
            disabled={length === 0}
            onClick={playOrPause}
          >
            {isPlaying ? 'Pause' : 'Play'}
          </Button>
          <Button icon="forward" title="Step forward (→)" onClick={() => move(position + 1)} />
          <Button icon="end" title="To the end (End)" onClick={() => move(length)} />
        </div>
      </div>
      {children}
    </section>
  );
}

/** The keys work anywhere on the page, except where they already mean something. */
function useKeys(actions: Record<string, ((shift: boolean) => void) | undefined>): void {
  React.useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
      const owners = `select, dialog, .cm-editor${key === ' ' ? ', button, summary' : ''}`;
      if (!actions[key] || ctrlKey || metaKey || altKey || (event.target as Element).closest(owners)) return;
      event.preventDefault();
      actions[key](shiftKey);
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  });
}
