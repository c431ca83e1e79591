/**
 * Development messages for code that was written for the other level, wherever that can be told.
 */
import { HAS_NEW_SYMBOLS, REPORTS_ERRORS } from '../level';
import { warn } from '../warnings';
import type { Props, UserValue } from './types';

export const USE_19 = 'needs React 19, and this is level 18. Import from twinfold/19.';

/** For an object that is about to be refused as a child. */
export function checkChildLevel(child: UserValue): void {
  if (HAS_NEW_SYMBOLS) {
    if (child.$$typeof !== Symbol.for('react.element')) return;
    throw new Error('This element was made by React 18 or earlier. Make it with twinfold/19.');
  }
  if (child.$$typeof === Symbol.for('react.transitional.element')) throw new Error(`This element ${USE_19}`);
  if (typeof child.then === 'function') throw new Error(`A promise as a child ${USE_19}`);
}

/** For a type that is about to be refused. */
export function checkTypeLevel(type: UserValue): void {
  if (HAS_NEW_SYMBOLS) return;
  if (type === Symbol.for('react.activity')) throw new Error(`<Activity> ${USE_19}`);
  if (type?.$$typeof === Symbol.for('react.consumer')) throw new Error(`This context's Consumer ${USE_19}`);
}

export function checkOptionsLevel(options: UserValue): void {
  if (REPORTS_ERRORS) return;
  for (const name of ['onCaughtError', 'onUncaughtError'])
    if (options?.[name]) warn(`The option ${name} ${USE_19}`);
}

export function checkConsumerLevel(props: Props): void {
  if (!HAS_NEW_SYMBOLS && 'value' in props && typeof props.children !== 'function')
    throw new Error(`<Context value> ${USE_19} Or write <Context.Provider value>.`);
}
