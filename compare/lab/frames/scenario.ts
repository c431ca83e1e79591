/**
 * The program in a live page's frame: runs a scenario or an app on one engine, and sends the lab what happened.
 */
import Twinfold from '../../../entries/index';
import { openBundle, STEP_MILLISECONDS, type RunningApp } from '../../app/open';
import { LIMITS } from '../../limits';
import { bindImports } from '../../load/bindings';
import { appsOf, type ScenarioBundle } from '../../load/bundle';
import type { Step } from '../../load/scenario';
import { describeFields, normalizeHtml } from '../../record/html';
import { recordLifecycle } from '../../record/lifecycle';
import { checksum } from '../model/drafts';
import type { EngineName, Update } from '../model/moments';
import { makeRoomForApp } from './app';
import { keepFocusAway, keepVisitorInPlace, repeatGesture, watchGestures } from './gestures';
import { describeError, installLoopGuard, watchConsole } from './problems';
import { connect, type FromScenario, type Gesture, type ToScenario } from './protocol';
import { Recording } from './recording';
import { startTimer } from './timers';

const NEEDS_A_SCENARIO = `If the component needs props or a provider, give them in a scenario file, and open that: import Component from './…'; export default { steps: [<Component /* props */ />] };`;

const send = connect<ToScenario, FromScenario>((message) =>
  enqueue(() => (message.type === 'run' ? run(message) : repeat(message.gesture))),
);
const container = document.getElementById('root')!;
const recording = new Recording(send);
let queue = Promise.resolve();
let engine: EngineName;
let bundle: ScenarioBundle | undefined;
let running: RunningApp | undefined;
let during = 'Loading';
let hasFailed = false;

installLoopGuard();
keepFocusAway();
watchConsole((text) => send({ type: 'console', text }), report);
Twinfold.subscribeToTrace((event) => recording.add({ type: 'trace', event }));

async function run(request: ToScenario & { type: 'run' }): Promise<void> {
  ({ engine, bundle } = request);
  try {
    // Set for the whole frame, so that roots which the scenario makes itself use this engine too.
    Twinfold.configure({ engine, moves: request.moves });
    await playSteps(bundle);
    for (const gesture of request.gestures) await repeat(gesture);
  } catch (error) {
    report(error);
    if (running?.isComponent && during === 'Step 1') report(NEEDS_A_SCENARIO);
  }
  recording.flush();
  watchGestures(`${engine} ${request.gestures.length}`, (gesture) => {
    begin(gesture);
    running?.reseed();
    send({ type: 'gesture', gesture });
    enqueue(() => settle(() => {}));
  });
  send({ type: 'done' });
}

async function playSteps(bundle: ScenarioBundle): Promise<void> {
  const api = recordLifecycle(Twinfold, (call) => recording.add({ type: 'lifecycle', call }));
  if (appsOf(bundle).length > 0) {
    makeRoomForApp();
    recording.skipOperations();
  }
  const opened = await openBundle(bundle, {
    window,
    api,
    bindings: bindImports(api, (entry) =>
      entry === 'server' ? Reflect.get(window, 'TwinfoldServer') : undefined,
    ),
    upgradesRender: engine === 'fiber',
    idle: () => settle(() => {}),
    appliesStyles: true,
    onRefused: (request) => send({ type: 'refused', request }),
    onStart: () => begin({ id: 'step 1', label: 'Step 1: start' }),
  });
  ({ running } = opened);
  const { steps, about = '', level } = opened.scenario;
  send({ type: 'loaded', about, needs19: level === 19 });
  // An app's seal does this itself, and lets its links to fragments work.
  if (!running) keepVisitorInPlace();
  if (!running && !container.isConnected) document.body.replaceChildren(container);
  const root = running ? undefined : api.createRoot(container);
  for (const [index, step] of steps.entries()) {
    const id = `step ${index + 1}`;
    // An app's start began with its scripts.
    if (index > 0 || !running) begin({ id, label: `Step ${index + 1}: ${describeStep(step, index)}` });
    const work = () =>
      typeof step === 'function' ? step({ container: running?.container() ?? container }) : root.render(step);
    try {
      await settle(() => (running ? running.perform(work) : work()));
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      const page = [normalizeHtml(document.body), ...describeFields(document.body)];
      send({
        type: 'outcome',
        id,
        outcome: `${checksum((running?.matchIds(page) ?? page).join())} ${hasFailed}`,
      });
    }
  }
}

async function repeat(gesture: Gesture): Promise<void> {
  if (gesture.type === 'wait' || gesture.type === 'pause') {
    // What the timers do belongs to the update that set them.
    const { clock } = running!;
    for (const end = clock.elapsed() + STEP_MILLISECONDS; clock.runNext(end);) await settle(() => {});
  } else {
    begin(gesture);
    running?.reseed();
    await settle(() => repeatGesture(gesture));
  }
}

function begin({ id, label }: Update): void {
  during = label.split(':')[0];
  hasFailed = false;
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
    await new Promise((resolve) => startTimer(resolve));
    if (typeof outcome === 'object') throw outcome.error;
    const isQuiet = outcome && Twinfold.engines[engine]?.isIdle?.() !== false;
    quietTurns = isQuiet ? quietTurns + 1 : 0;
    if (!isQuiet && performance.now() > deadline) {
      throw new Error(`It did not settle within ${LIMITS.stepSeconds} seconds.`);
    }
  }
}

function enqueue(work: () => Promise<void>): void {
  const tellOfTimers = () => running && send({ type: 'settled', hasTimers: running.clock.countTimers() > 0 });
  queue = queue.then(work).catch(report).then(tellOfTimers);
}

function describeStep(step: Step, index: number): string {
  if (typeof step === 'function') return step.name || 'action';
  if (step === null) return 'clear';
  return index === 0 ? 'mount' : 'update';
}

function report(error: unknown): void {
  hasFailed = true;
  send({ type: 'problem', during, ...describeError(error, bundle) });
}
