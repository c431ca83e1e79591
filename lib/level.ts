/**
 * The rules that React 19 changed. An engine says how an update runs; the level says whose rules it follows.
 *
 * There is one source. The build sets `LEVEL` for each entry point and folds these constants away, so a bundle
 * holds the code of its own level only. No other file tests the number.
 */
const LEVEL: number = 18;
const SINCE_19 = LEVEL >= 19;

/** The React whose API this is. Libraries test it, so it is not the package's version. */
export const version = SINCE_19 ? '19.2.9' : '18.3.1';

/** The dispatcher has the hooks of lib/hooks/dispatcher-19.ts. */
export const HAS_ADDED_HOOKS = SINCE_19;

/** Elements and contexts have React 19's symbols, and a context is its own provider. */
export const HAS_NEW_SYMBOLS = SINCE_19;

/** `ref` is in the props too, and a callback ref may return its clean-up. */
export const REF_IS_A_PROP = SINCE_19;

/** `jsx` takes the object that the compiler made as the props, where it can, and not a copy. */
export const REUSES_JSX_PROPS = SINCE_19;

export const IGNORES_PROP_TYPES = SINCE_19;

export const BIGINT_IS_TEXT = SINCE_19;

/** In development, an element and its props cannot be changed. */
export const FREEZES_ELEMENTS = SINCE_19;

/** A component that suspends in `use` may be replayed, and promises and contexts are children. */
export const HAS_USE = SINCE_19;

/** A transition may be async, and a function may be the `action` of a form: see lib/actions/. */
export const HAS_ACTIONS = SINCE_19;

/** Errors go to the root's handlers (lib/component/reporting.ts), and are not thrown at the caller. */
export const REPORTS_ERRORS = SINCE_19;

/** Once a component has thrown, its later siblings are not rendered. */
export const ERROR_SKIPS_SIBLINGS = SINCE_19;

/** A class's callbacks and ref still get their turn after its lifecycle has thrown. */
export const GUARDS_EACH_CALL = SINCE_19;

/** `shouldComponentUpdate` is asked when the context has changed too, though it cannot refuse. */
export const ASKS_ON_NEW_CONTEXT = SINCE_19;

/** An update of a component that is being removed starts a render, but leads it nowhere. */
export const REMOVED_MARKS_NO_PATH = SINCE_19;

/** A sync render takes all the urgent lanes along, and going back in history does not wait for a task. */
export const JOINS_URGENT_LANES = SINCE_19;

/** A deferred value renders after the transitions, or at once if its old value is hidden or suspends. */
export const HAS_DEFERRED_LANE = SINCE_19;

/** The `setState` callbacks of hidden content run as it is revealed, each before its component's ref. */
export const CALLBACKS_AWAIT_REVEAL = SINCE_19;

/** StrictMode's second render reuses the first one's hooks, and its remount includes refs. */
export const HAS_NEW_STRICT_MODE = SINCE_19;

/** `useId` gives `_r_0_` in place of `:r0:`. */
export const IDS_SUIT_SELECTORS = SINCE_19;

/** A custom element's props are properties and listeners too, and `is` no longer makes one: lib/dom/custom-elements.ts. */
export const CUSTOM_PROPERTIES = SINCE_19;

/** The newer attributes and events, no empty `src`, and React 19's order and spelling of attributes. */
export const NEWER_DOM = SINCE_19;

/** Metadata and style sheets go to the head, and `html`, `head` and `body` are the document's own: lib/document/. */
export const HAS_DOCUMENT_PARTS = SINCE_19;

/** On fiber, a promise ends the work in its Suspense boundary. The rest is pre-warmed behind the fallback. */
export const SKIPS_SIBLINGS = SINCE_19;

/** React 19 has no legacy mode, so Suspense works under `render` as it does under `createRoot`. */
export const HAS_ONE_SUSPENSE = SINCE_19;

/** Under `createRoot`, even a sync update may suspend with no boundary above it. */
export const WAITS_WITHOUT_BOUNDARY = SINCE_19;

/** A boundary that is still pending when its document ends is rendered by the client. */
export const RECOVERS_CUT_STREAMS = SINCE_19;

/** `Activity` is a type of element. */
export const HAS_ACTIVITY = SINCE_19;

/** A stream sends a large boundary late by default, so that it does not hold up the shell. */
export const SENDS_LARGE_BOUNDARIES_LATE = SINCE_19;
