/**
 * What a scenario is, and the check that a module exports one.
 */
import type { UserValue } from '../../lib/element/types';
import type { Responses } from '../app/network';
import { createUser, type User } from '../explore/user';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';

export interface StepContext {
  /** The element that the root renders into. */
  container: HTMLElement;
  /** Clicks and types as a person would. */
  user: User;
}

/** Whoever plays a scenario supplies only this. */
type HostContext = Pick<StepContext, 'container'>;

/** An element (or null) is rendered into the root. A function acts on the page, and may be async. */
export type Step<Context = HostContext> =
  { type: unknown; props: unknown } | null | ((context: Context) => unknown);

export interface Scenario<Context = HostContext> {
  name?: string;
  about?: string;
  /** Says why the engines are meant to end differently. */
  differs?: string;
  /** With 19, it needs React 19's API, and the default engines run at that level. */
  level?: 18 | 19;
  /** The path of an app, which is started first. The steps are then functions that act on it. */
  app?: string;
  /** Answers to the app's requests. */
  responses?: Responses;
  steps: Step<Context>[];
}

/** What a scenario's file exports, and one of its steps. */
export type WrittenScenario = Scenario<StepContext>;
export type WrittenStep = Step<StepContext>;

const SHAPE = 'A scenario looks like: export default { steps: [<App />] }';

/** `exports` is what the evaluated module exports, and `file` is its name for messages. */
export function validateScenario(exports: UserValue, file: string): Scenario {
  const refuse = (problem: string) => new InputError(`${file}: ${problem}`);
  const scenario = exports?.default ?? exports;
  const steps: unknown = scenario?.steps;

  if (steps === undefined) throw refuse(`there is no default export with "steps". ${SHAPE}`);
  if (!Array.isArray(steps)) throw refuse(`"steps" is ${kindOf(steps)}, not an array. ${SHAPE}`);
  if (steps.length === 0 && scenario.app === undefined) throw refuse(`"steps" is empty. ${SHAPE}`);
  if (steps.length > LIMITS.steps) {
    throw refuse(`there are ${steps.length} steps, and the limit is ${LIMITS.steps}. Split the scenario.`);
  }
  const wrong = steps.findIndex((step) => !isStep(step));
  if (wrong !== -1) {
    throw refuse(`step ${wrong + 1} is ${kindOf(steps[wrong])}. A step is an element, a function or null.`);
  }
  for (const field of ['name', 'about', 'differs', 'app']) {
    if (scenario[field] !== undefined && typeof scenario[field] !== 'string') {
      throw refuse(`"${field}" is ${kindOf(scenario[field])}. Make it a string, or leave it out.`);
    }
  }
  const { name, about, differs, level, app, responses } = scenario;
  if (![undefined, 18, 19].includes(level)) throw refuse('"level" is 18 or 19, as a number, or is left out.');
  if (app !== undefined && steps.some((step) => typeof step !== 'function'))
    throw refuse('with "app", every step is a function, because the app does its own rendering.');
  if (responses !== undefined && (app === undefined || kindOf(responses) !== 'an object'))
    throw refuse(`"responses" goes with "app", and looks like: { 'GET /api/todos': [] }`);
  return { name, about, differs, level, app, responses, steps: Array.from(steps, supplyUser) };
}

function supplyUser(step: WrittenStep): Step {
  if (typeof step !== 'function') return step;
  const supplied: Step = ({ container }) => step({ container, user: createUser(container.ownerDocument) });
  // A report labels a step by its name or its text.
  return Object.defineProperties(supplied, {
    name: { value: step.name },
    toString: { value: () => String(step) },
  });
}

function isStep(step: UserValue): boolean {
  return step === null || typeof step === 'function' || typeof step?.$$typeof === 'symbol';
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
