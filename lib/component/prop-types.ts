/**
 * `PropTypes`: run-time checks of a component's props, in development only.
 *
 * A validator returns an error or null, and has the signature that the `prop-types` package uses, so the
 * two kinds can be nested in each other. In production every validator is one function that does nothing.
 */
import { DEV } from '../dev';
import { iteratorOf, toArray } from '../element/child';
import { ELEMENT, PORTAL, type Props, type UserValue } from '../element/types';
import { warn } from '../warnings';

type Check = (
  props: Props,
  name: string,
  component: string,
  location: string,
  path: string | null,
  password?: string,
) => Error | null | undefined;
type Validator = Check & { isRequired: Check };

/** The prop under examination, as a message describes it. */
interface Place {
  component: string;
  location: string;
  /** Such as `rows[2].id`. */
  path: string;
}

/** Validators from the `prop-types` package refuse to run without this last argument. */
const PASSWORD = 'SECRET_DO_NOT_PASS_THIS_OR_YOU_WILL_BE_FIRED';

export const PropTypes: Record<string, UserValue> = DEV
  ? /* @__PURE__ */ createValidators()
  : /* @__PURE__ */ createInertValidators();

/** Warns about each value that its validator rejects. `location` is `'prop'`, `'context'` or the like. */
export function checkPropTypes(
  specs: Props,
  values: Props,
  location: string,
  component?: string | null,
): void {
  if (!DEV) return;
  for (const name of Object.keys(specs ?? {})) {
    const problem = findProblem(specs[name], values, name, component || 'a component', location);
    if (problem) warn(`Failed ${location} type: ${problem}`);
  }
}

function findProblem(check: Check, values: Props, name: string, component: string, location: string) {
  const subject = `The validator for \`${name}\` of \`${component}\``;
  if (typeof check !== 'function') return `${subject} is ${kindOf(check)}, not a function. Is it misspelt?`;
  let result: UserValue;
  try {
    result = check(values, name, component, location, null, PASSWORD);
  } catch (error) {
    result = error;
  }
  if (!result || typeof result.message === 'string') return result?.message as string | undefined;
  return `${subject} must return null or an Error. Validators such as arrayOf and shape need an argument.`;
}

function createInertValidators(): Record<string, UserValue> {
  const accept = () => null;
  accept.isRequired = accept;
  const types: Record<string, UserValue> = { checkPropTypes };
  for (const name of 'any array bigint bool element elementType func node number object string symbol'.split(
    ' ',
  )) {
    types[name] = accept;
  }
  for (const name of 'arrayOf exact instanceOf objectOf oneOf oneOfType shape'.split(' '))
    types[name] = () => accept;
  return types;
}

function createValidators(): Record<string, UserValue> {
  return {
    any: validator(() => null),
    array: ofKind('array'),
    bigint: ofKind('bigint'),
    bool: ofKind('boolean'),
    func: ofKind('function'),
    number: ofKind('number'),
    object: ofKind('object'),
    string: ofKind('string'),
    symbol: ofKind('symbol'),
    element: passing('an element', (value) => value.$$typeof === ELEMENT),
    elementType: passing('an element type', isElementType),
    node: passing('something that can be rendered', isNode),
    instanceOf: (Class: UserValue) =>
      passing(`an instance of ${Class?.name}`, (value) => value instanceof Class),
    oneOf: (options: unknown[]) =>
      validator((value, place) =>
        options.some((option) => Object.is(option, value))
          ? null
          : mismatch(place, `one of ${options.map(show).join(', ')}`, value),
      ),
    oneOfType: (checks: Check[]) =>
      validator((value, place, props, name) =>
        checks.some((check) => !check(props, name, place.component, place.location, place.path, PASSWORD))
          ? null
          : mismatch(place, 'of one of the listed types', value),
      ),
    arrayOf: (check: Check) =>
      collection('array', (value) => [...value.keys()].map((index) => [index, check])),
    objectOf: (check: Check) =>
      collection('object', (value) => Object.keys(value).map((key) => [key, check])),
    shape: (checks: Props) => collection('object', () => Object.entries(checks)),
    exact: (checks: Props) =>
      collection('object', (value) =>
        Object.keys({ ...value, ...checks }).map((key) => [
          key,
          Object.hasOwn(checks, key) ? checks[key] : refuse,
        ]),
      ),
    checkPropTypes,
  };
}

/** Makes the optional and the required form of a test. Neither shows the test a missing value. */
function validator(
  test: (value: UserValue, place: Place, props: Props, name: string) => Error | null,
): Validator {
  const form =
    (required: boolean): Check =>
    (props, name, component, location, path) => {
      const place = { component, location, path: path ?? name };
      if (props[name] != null) return test(props[name], place, props, name);
      return required ? new Error(`${describe(place)} is required, but it is ${props[name]}.`) : null;
    };
  return Object.assign(form(false), { isRequired: form(true) });
}

function passing(expected: string, accepts: (value: UserValue) => boolean): Validator {
  return validator((value, place) => (accepts(value) ? null : mismatch(place, expected, value)));
}

function ofKind(kind: string): Validator {
  return passing(`of type ${kind}`, (value) => kindOf(value) === kind);
}

/** Checks the members of an array or object. `listChecks` pairs each key with its validator. */
function collection(kind: string, listChecks: (value: UserValue) => [UserValue, Check][]): Validator {
  return validator((value, place) => {
    if (kindOf(value) !== kind) return mismatch(place, `of type ${kind}`, value);
    for (const [key, check] of listChecks(value)) {
      const path = kind === 'array' ? `${place.path}[${key}]` : `${place.path}.${key}`;
      const error = check(value, key, place.component, place.location, path, PASSWORD);
      if (error) return error;
    }
    return null;
  });
}

function refuse(
  _props: Props,
  name: string,
  component: string,
  location: string,
  path: string | null,
): Error {
  return new Error(
    `${describe({ component, location, path: path ?? name })} is not one of the allowed keys.`,
  );
}

function isElementType(value: UserValue): boolean {
  if (typeof value === 'object')
    return !!value.$$typeof && value.$$typeof !== ELEMENT && value.$$typeof !== PORTAL;
  if (typeof value === 'symbol') return Symbol.keyFor(value)?.startsWith('react.') ?? false;
  return typeof value === 'string' || typeof value === 'function';
}

function isNode(value: UserValue): boolean {
  if (value === null || typeof value !== 'object')
    return value == null || value === false || typeof value === 'string' || typeof value === 'number';
  if (value.$$typeof === ELEMENT || value.$$typeof === PORTAL) return true;
  const iterator = iteratorOf(value);
  // A generator is its own iterator: looking inside would use it up before it is rendered.
  return !!iterator && (iterator === value || toArray(value).every(isNode));
}

function mismatch(place: Place, expected: string, value: unknown): Error {
  return new Error(`${describe(place)} must be ${expected}, but it is ${show(value)}.`);
}

function describe({ component, location, path }: Place): string {
  return `The ${location} \`${path}\` of \`${component}\``;
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : typeof value;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? `an ${kindOf(value)}` : String(value);
}
