/**
 * What a person did, as plain data: to do again, to put into words, or to write down as a scenario.
 */
import { controlInWords, spellOut, type Control } from './controls';
import { createUser, type User } from './user';

export interface Gesture {
  action: keyof User;
  /** From `describeControl`, asked before the gesture changes the page. */
  control: Control;
  /** The text for `type`, the key for `press`, or the option's value for `select`. */
  value?: string;
}

export interface ScenarioHeading {
  name?: string;
  about?: string;
  level?: 19;
  /** The app's path, from the folder of the file that is being written. */
  app?: string;
  /** A scenario file whose fields and steps come first, by its path from that same folder. */
  base?: string;
}

export function performGesture(document: Document, { action, control, value = '' }: Gesture): Promise<void> {
  return createUser(document)[action](control, value);
}

/** Such as `type "milk" into input#title`. */
export function gestureInWords({ action, control, value }: Gesture): string {
  if (action === 'wait') return 'wait a second';
  const target = controlInWords(control);
  if (action === 'type') return value ? `type "${value}" into ${target}` : `clear ${target}`;
  if (action === 'press') return `press ${value} in ${target}`;
  if (action === 'select') return `select "${value}" in ${target}`;
  return `${action === 'doubleClick' ? 'double-click' : action} ${target}`;
}

/** A whole scenario file, with one step for each gesture. */
export function writeScenario(gestures: readonly Gesture[], { base, ...fields }: ScenarioHeading): string {
  const ifBased = (line: string) => (base === undefined ? [] : [line]);
  return [
    ...ifBased(`import base from ${quote(base ?? '')};\n`),
    'export default {',
    ...ifBased('  ...base,'),
    ...Object.entries(fields).flatMap(([name, value]) =>
      value === undefined ? [] : `  ${name}: ${typeof value === 'string' ? quote(value) : value},`,
    ),
    '  steps: [',
    ...ifBased('    ...base.steps,'),
    ...gestures.map((gesture) => `    ${writeStep(gesture)},`),
    '  ],',
    '};\n',
  ].join('\n');
}

/** One item of a scenario's `steps`. */
export function writeStep({ action, control, value }: Gesture): string {
  if (action === 'wait') return '({ user }) => user.wait()';
  const { css, text, nth } = spellOut(control);
  const details = (text === undefined ? '' : `, text: ${quote(text)}`) + (nth > 1 ? `, nth: ${nth}` : '');
  const target = details ? `{ css: ${quote(css)}${details} }` : quote(css);
  return `({ user }) => user.${action}(${target}${value === undefined ? '' : `, ${quote(value)}`})`;
}

/** A string literal on one line, with nothing in it that a terminal or an editor would act on. */
function quote(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/[\p{C}\u2028\u2029]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
  return `'${escaped}'`;
}
