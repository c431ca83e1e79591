/**
 * Writes what the visitor did in the live pages as a scenario for `twinfold compare`.
 */
import { writeScenario, writeStep, type Gesture as Act } from '../../explore/gestures';
import type { Gesture } from '../frames/protocol';
import type { Scenario } from './drafts';

const DEFAULT_EXPORT = /^([ \t]*)export\s+default\b/m;

/** `text` is the code that ran. Paths are absolute, because the browser chooses the folder. */
export function saveAsScenario({ file, bundle, source, isApp }: Scenario, text: string, gestures: Gesture[]) {
  const steps = toSteps(gestures).map((step) => `    ${step},\n`);
  const withSteps = (scenario: string) => scenario.replace(/ {2}\],\n\};\n$/, (end) => steps.join('') + end);
  if (bundle?.app || (isApp && text === source))
    return withSteps(writeScenario([], { app: bundle?.app?.path ?? file }));

  // The loader reads an app's path from the scenario's own text, so it has to be repeated.
  const app = Object.entries(bundle?.apps ?? {}).find(
    ([name, each]) => typeof each === 'object' && text.includes(name),
  )?.[1];
  const heading = { app: typeof app === 'object' ? app.path : undefined, base: file ?? '' };
  const scenario = withSteps(writeScenario([], heading));
  if (file && !isApp && (text === source || !DEFAULT_EXPORT.test(text))) return scenario;

  // An edit, a link or a built-in scenario has no file to import, so its text comes first.
  let name = 'base';
  while (new RegExp(`\\b${name}\\b`).test(text)) name += '_';
  const body = scenario.replace(/^.*\n/, '').replace(/(?<=^ +\.{3})base/gm, name);
  return DEFAULT_EXPORT.test(text)
    ? `${text.replace(DEFAULT_EXPORT, `$1const ${name} =`).trimEnd()}\n${body}`
    : `${text.trimEnd()}\n\n(module.exports.default ?? module.exports).steps.push(\n${steps.join('')});\n`;
}

/** The browser reports every key and every part of a double click, and a step is the whole gesture. */
function toSteps(gestures: Gesture[]): string[] {
  const steps: (Act | number)[] = [];
  const lastIs = (action: Act['action'], { control }: Act) => {
    const last = steps.at(-1);
    return (
      typeof last === 'object' &&
      last.action === action &&
      JSON.stringify(last.control) === JSON.stringify(control)
    );
  };
  const isBlur = (step?: Act | number) => typeof step === 'object' && step.action === 'blur';
  let seconds = 0;
  for (const { type, act } of gestures) {
    if (type === 'wait') seconds++;
    if (!act) continue;

    if (seconds > 0) steps.push(seconds);
    seconds = 0;
    // Acting on another control moves the focus by itself.
    if (isBlur(steps.at(-1))) steps.pop();
    if (act.action === 'type' && lastIs('type', act)) steps.pop();
    for (let clicks = 0; act.action === 'doubleClick' && clicks < 2 && lastIs('click', act); clicks++)
      steps.pop();
    steps.push(act);
  }
  if (seconds > 0) steps.push(seconds);
  // The second that passes after every step is the last one of a wait.
  return steps.map((step) =>
    typeof step === 'number'
      ? `() => new Promise((resolve) => setTimeout(resolve, ${(step - 1) * 1000}))`
      : writeStep(step),
  );
}
