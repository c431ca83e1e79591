/**
 * Puts a step, and whatever a step throws, into words.
 */
import { inspect } from 'node:util';
import type { UserValue } from '../../lib/element/types';
import type { Api } from '../load/bindings';
import type { Step } from '../load/scenario';
import { userPlaces } from '../load/places';
import type { Script } from '../load/script';

const LONGEST_MESSAGE = 2000;
const LONGEST_PROP = 40;
const GESTURE = /(?<==> )user\.\w+\(.*\)$/;

/** Names that some Reacts have and others lack. */
const VERSIONED_NAMES =
  `Fragment StrictMode Suspense Profiler createContext createRef createPortal forwardRef memo lazy
  useState useReducer useEffect useLayoutEffect useInsertionEffect useContext useRef useMemo useCallback useImperativeHandle
  useId useSyncExternalStore useTransition useDeferredValue startTransition flushSync hydrateRoot use useActionState
  useOptimistic useFormStatus useEffectEvent Activity
  createClass createFactory PropTypes DOM findDOMNode render hydrate unmountComponentAtNode`.split(/\s+/);

/** Such as `render <List keys={['a']} />` or `run clickAdd()`. */
export function describeStep(step: Step): string {
  if (step === null) return 'render nothing';
  if (typeof step === 'function')
    return step.name ? `run ${step.name}()` : (GESTURE.exec(String(step))?.[0] ?? 'run a function');
  const { children, ...props } = (step.props ?? {}) as Record<string, unknown>;
  const attributes = Object.entries(props).map(([name, value]) => ` ${name}${describeProp(value)}`);
  return `render <${typeName(step.type)}${attributes.join('')}${children === undefined ? ' />' : '>…'}`;
}

/** The message, and the nearest line of the user's own code. Errors from a page are not Node's `Error`s. */
export function describeError(error: UserValue, scripts: readonly Script[]): string {
  if (typeof error?.message !== 'string') return `${inspect(error).slice(0, LONGEST_MESSAGE)} was thrown`;
  const [frame] = userPlaces(String(error.stack), scripts);
  const place = frame ? ` (${frame.file}:${frame.line})` : '';
  // The bundler writes an imported `f` as `(0, import_module.f)`.
  const message = error.message.replace(
    /\(0\s*, import_\w+\.(\w+)\)|\bimport_\w+\.(?:default\.)?(?=\w)/g,
    '$1',
  );
  return `${error.name ?? 'Error'}: ${message.slice(0, LONGEST_MESSAGE)}${place}`;
}

/** Calling a name that a React lacks fails with a message that does not say which name. */
export function watchMissingNames(api: Api, onRead: (name: string) => void): void {
  for (const name of VERSIONED_NAMES) {
    if (name in api) continue;
    const set = (value: unknown) => Object.defineProperty(api, name, { value, writable: true });
    Object.defineProperty(api, name, {
      get: () => void onRead(name),
      set,
      configurable: true,
    });
  }
}

function describeProp(value: unknown): string {
  if (value === true) return '';
  if (typeof value === 'function' || (value as UserValue)?.$$typeof) return '={…}';
  const text =
    typeof value === 'string'
      ? JSON.stringify(value)
      : `{${inspect(value, { breakLength: Infinity, compact: true, depth: 1 }).replace(/^\[ (.*) \]$/, '[$1]')}}`;
  return text.length > LONGEST_PROP ? '={…}' : `=${text}`;
}

function typeName(type: UserValue): string {
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol')
    return (type.description ?? '').replace(/(?:^react\.|_)(\w)/g, (_, letter) => letter.toUpperCase());
  if (!type) return String(type);
  const inner = type.type ?? type.render;
  return String(
    type.displayName || type.name || (inner ? typeName(inner) : type._context ? 'Provider' : 'Anonymous'),
  );
}
