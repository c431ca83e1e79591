/**
 * The program in a race frame: an animation, a text field and a heavy update, on a production build.
 */
import { React } from '../twinfold';
import { connect, type RaceResult, type ToRace } from './protocol';
import { RaceMeter } from './race-meter';

const WORD = 'responsive';
const FIRST_KEY = 100;
const KEY_INTERVAL = 60;
const UPDATE_AT = 190;
const COOL_DOWN = 150;

const root = React.createRoot(document.getElementById('root')!);
const send = connect<ToRace, RaceResult>(({ type, cells }) => {
  const meter = type === 'race' ? new RaceMeter() : null;
  root.render(<App key={++lastKey} cells={cells} meter={meter} />);
});
let lastKey = 0;

/** With a meter, a script types and starts one heavy update. After that, each key starts one. */
function App({ cells, meter }: { cells: number; meter: RaceMeter | null }) {
  const [text, setText] = React.useState('');
  const [round, setRound] = React.useState(0);
  const [isRacing, setRacing] = React.useState(meter !== null);
  const field = React.useRef<HTMLInputElement>(null);
  const startHeavyUpdate = () => React.startTransition(() => setRound((last) => last + 1));

  React.useLayoutEffect(() => meter?.keysShown(), [meter, text]);
  React.useLayoutEffect(() => (round > 0 ? meter?.updateShown() : undefined), [meter, round]);
  React.useEffect(() => {
    if (!meter) return;
    race(meter, field.current!, startHeavyUpdate).then((result) => {
      setRacing(false);
      send(result);
    });
  }, [meter]);

  return (
    <div className="race">
      <Runner isRacing={isRacing} wake={text} />
      <input
        ref={field}
        aria-label="Type here"
        placeholder="Type here: each key starts the heavy update"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          if (!isRacing) startHeavyUpdate();
        }}
      />
      <Grid cells={cells} round={round} />
    </div>
  );
}

async function race(meter: RaceMeter, field: HTMLInputElement, startHeavyUpdate: () => void) {
  meter.start();
  const at = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
  const typing = Array.from(WORD, async (key, index) => {
    const due = FIRST_KEY + index * KEY_INTERVAL;
    await at(due);
    meter.keyPressed(key, due);
    Reflect.set(HTMLInputElement.prototype, 'value', field.value + key, field);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await at(UPDATE_AT);
  await Promise.all([meter.timeUpdate(startHeavyUpdate), ...typing]);
  await at(COOL_DOWN);
  return meter.stop();
}

/** Moved from script, as a CSS animation would not be, so that it stops whenever the thread is busy. */
function Runner({ isRacing, wake }: { isRacing: boolean; wake: string }) {
  const ball = React.useRef<HTMLDivElement>(null);
  React.useEffect(() => {
    if (!isRacing && !wake) return;
    const restAt = isRacing ? Infinity : performance.now() + 2500;
    let frame = requestAnimationFrame(function move(now) {
      ball.current?.style.setProperty('--along', String(0.5 - Math.cos(now / 300) / 2));
      if (now < restAt) frame = requestAnimationFrame(move);
    });
    return () => cancelAnimationFrame(frame);
  }, [isRacing, wake]);
  return (
    <div className="track">
      <div className="ball" ref={ball} />
    </div>
  );
}

const Grid = React.memo(({ cells, round }: { cells: number; round: number }) => (
  <div className="grid" role="img" aria-label={`${cells} slow components, updated ${round} times`}>
    {Array.from({ length: cells }, (_, index) => (
      <Cell key={index} index={index} round={round} />
    ))}
  </div>
));

function Cell({ index, round }: { index: number; round: number }) {
  const done = performance.now() + (round > 0 ? 1 : 0);
  while (performance.now() < done);
  const wave = Math.sin((index % 100) / 6 + Math.floor(index / 100) / 2 + round * 2);
  return <i style={{ opacity: round > 0 ? 0.6 + 0.4 * wave : 0.18 }} />;
}
