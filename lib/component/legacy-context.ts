/**
 * The context of React 15: one object that grows on its way down the tree (`getChildContext`), from which
 * each component sees the keys that it declares (`contextTypes`).
 */
import { DEV } from '../dev';
import type { Props, UserValue } from '../element/types';
import { warn } from '../warnings';
import type { ClassInstance } from './component';
import { nameOf } from './kinds';

export type LegacyContext = Props;

export const NO_CONTEXT: LegacyContext = Object.freeze({});

export function maskContext(type: UserValue, context: LegacyContext): LegacyContext {
  const declared = type.contextTypes;
  if (!declared) return NO_CONTEXT;
  const masked: LegacyContext = {};
  for (const key in declared) masked[key] = context[key];
  return masked;
}

export function extendContext(
  type: UserValue,
  instance: ClassInstance,
  context: LegacyContext,
): LegacyContext {
  if (!type.childContextTypes) {
    if (DEV && instance.getChildContext)
      warn(`${nameOf(type)}.getChildContext() is ignored, because the class has no childContextTypes.`);
    return context;
  }
  const added = instance.getChildContext?.();
  if (!added) return context;
  for (const key in added) {
    if (!(key in type.childContextTypes)) {
      throw new Error(`${nameOf(type)}.getChildContext() returns "${key}". Declare it in childContextTypes.`);
    }
  }
  return { ...context, ...added };
}
