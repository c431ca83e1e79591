/**
 * The hooks that apps import. Each passes its call to whichever copy of Twinfold is rendering.
 */
import { DEV } from '../dev';
import type { Context, RefObject, UserValue } from '../element/types';
import type { Deps } from '../equality';
import { HAS_ADDED_HOOKS } from '../level';
import { active } from './active';

type Effect = () => unknown;
type SetState<S> = (next: S | ((previous: S) => S)) => void;

export const useState = <S>(initial: S | (() => S)): [S, SetState<S>] => active().useState(initial);

export const useReducer = <S, A>(
  reducer: (state: S, action: A) => S,
  initial: UserValue,
  init?: (initial: UserValue) => S,
): [S, (action: A) => void] => active().useReducer(reducer, initial, init);

export const useEffect = (create: Effect, deps?: Deps): void => active().useEffect(create, deps);
export const useLayoutEffect = (create: Effect, deps?: Deps): void => active().useLayoutEffect(create, deps);
export const useInsertionEffect = (create: Effect, deps?: Deps): void =>
  active().useInsertionEffect(create, deps);

export const useImperativeHandle = (ref: UserValue, create: () => unknown, deps?: Deps): void =>
  active().useImperativeHandle(ref, create, deps);

export const useMemo = <T>(compute: () => T, deps: Deps): T => active().useMemo(compute, deps);
export const useCallback = <T>(callback: T, deps: Deps): T => active().useCallback(callback, deps);
export const useRef = <T>(initial: T): RefObject<T> => active().useRef(initial);
export const useContext = <T>(context: Context<T>): T => active().useContext(context);
export const useId = (): string => active().useId();
export const useDebugValue: (value: unknown, format?: UserValue) => void = DEV
  ? (...value) => Reflect.apply(active().useDebugValue, null, value)
  : () => {};
export const useTransition = (): [boolean, (work: () => void) => void] => active().useTransition();
export const useDeferredValue = <T>(value: T, initial?: T): T =>
  HAS_ADDED_HOOKS ? active().useDeferredValue(value, initial) : active().useDeferredValue(value);

export const useSyncExternalStore = <T>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => T,
  getServerSnapshot?: () => T,
): T => active().useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot);
