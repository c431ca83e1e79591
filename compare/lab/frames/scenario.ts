/**
 * The program in a live page's frame: runs a scenario on one engine, and sends the lab what happened.
 */
import Twinfold from '../../../entries/index';
import { LIMITS } from '../../limits';
import { recordLifecycle } from '../../record/lifecycle';
import { evaluateBundle } from '../../load/bundle';
import type { Step } from '../../load/scenario';
import type { EngineName, Update } from '../model/moments';
import { keepVisitorInPlace, repeatGesture, watchGestures } from './gestures';
import { describeError, installLoopGuard, watchConsole } from './problems';
import { connect, type FromScenario, type Gesture, type ToScenario } from './protocol';
import { Recording } from './recording';

const send = connect<ToScenario, FromScenario>((message) => {
  queue = queue.then(() => (message.type === 'run' ? run(message) : repeat(message.gesture))).catch(report);
});
const container = document.getElementById('root')!;
const recording = new Recording(send);
let queue = Promise.resolve();
let engine: EngineName;
let during = 'Loading';

installLoopGuard();
keepVisitorInPlace();
watchConsole((text) => send({ type: 'console', text }), report);
Twinfold.subscribeToTrace((event) => recording.add({ type: 'trace', event }));

async function run(request: ToScenario & { type: 'run' }): Promise<void> {
  engine = request.engine;
  try {
    // Set for the whole frame, so that roots which the scenario makes itself use this engine too.
    Twinfold.configure({ engine, moves: request.moves });
    const api = recordLifecycle(Twinfold, (call) => recording.add({ type: 'lifecycle', call }));
    const { steps, about } = evaluateBundle(request.bundle, api);
    send({ type: 'loaded', about: about ?? '' });
    const root = api.createRoot(container);
    for (const [index, step] of steps.entries()) {
      begin({ id: `step ${index + 1}`, label: `Step ${index + 1}: ${describeStep(step, index)}` });
      await settle(() => (typeof step === 'function' ? step({ container }) : root.render(step)));
    }
    for (const gesture of request.gestures) await repeat(gesture);
  } catch (error) {
    report(error);
  }
  recording.flush();
  watchGestures(`${engine} ${request.gestures.length}`, (gesture) => {
    begin(gesture);
    send({ type: 'gesture', gesture });
  });
  send({ type: 'done' });
}

function repeat(gesture: Gesture): Promise<void> {
  begin(gesture);
  return settle(() => repeatGesture(gesture));
}

function begin({ id, label }: Update): void {
  during = label.split(':')[0];
  recording.begin({ id, label });
}

/** Does `work`, and waits until it has finished and the engine has nothing left to do. */
async function settle(work: () => unknown): Promise<void> {
  const deadline = performance.now() + LIMITS.stepSeconds * 1000;
  let outcome: { error: unknown } | 'finished' | undefined;
  Promise.resolve(work()).then(
    () => (outcome = 'finished'),
    (error) => (outcome = { error }),
  );
  for (let quietTurns = 0; quietTurns < 2;) {
    await new Promise((resolve) => setTimeout(resolve));
    if (typeof outcome === 'object') throw outcome.error;
    const isQuiet = outcome && Twinfold.engines[engine]?.isIdle?.() !== false;
    quietTurns = isQuiet ? quietTurns + 1 : 0;
    if (!isQuiet && performance.now() > deadline) {
      throw new Error(`It did not settle within ${LIMITS.stepSeconds} seconds.`);
    }
  }
}

function describeStep(step: Step, index: number): string {
  if (typeof step === 'function') return step.name || 'action';
  if (step === null) return 'clear';
  return index === 0 ? 'mount' : 'update';
}

function report(error: unknown): void {
  send({ type: 'problem', during, ...describeError(error) });
}
