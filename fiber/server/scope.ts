/**
 * What a child inherits from above. A scope never changes, so a task that has to wait only keeps hold of
 * it, and there is nothing to unwind or restore. That is why the server leaves `_currentValue` alone.
 *
 * Counterpart: legacy/instances/scope.ts, which leads to instances where this holds the values.
 */
import { stackLine } from '../../lib/component/kinds';
import { NO_CONTEXT, type LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import { selectValueOf } from '../../lib/dom/controls/option';
import type { Context, Props } from '../../lib/element/types';
import { HAS_DOCUMENT_PARTS } from '../../lib/level';
import { parserContextInside } from './parser-context';

export interface Scope {
  provided: Provided | null;
  legacyContext: LegacyContext;
  /** The value of the enclosing `select`, for its options. */
  selectValue: unknown;
  parserContext: string;
  /** At level 19, which of `noscript`, `picture` and `fallback` lie above. They keep things out of the head. */
  enclosures?: string;

  // Development only.
  ancestry?: Ancestry;
  isStrict?: boolean;
}

interface Provided {
  context: Context;
  value: unknown;
  outer: Provided | null;
}

interface Ancestry {
  type: unknown;
  outer: Ancestry | undefined;
}

export function rootScope(parserContext: string): Scope {
  return { provided: null, legacyContext: NO_CONTEXT, selectValue: undefined, parserContext };
}

export function provide(scope: Scope, context: Context, value: unknown): Scope {
  const nearest = scope.provided;
  // A value that is shadowed at once need not lengthen every search below.
  const outer = nearest?.context === context ? nearest.outer : nearest;
  return { ...scope, provided: { context, value, outer } };
}

export function readContext<T>(scope: Scope, context: Context<T>): T {
  for (let provided = scope.provided; provided !== null; provided = provided.outer) {
    if (provided.context === context) return provided.value as T;
  }
  return context._defaultValue;
}

/** Most elements change nothing, and their children share their scope. */
export function scopeInside(scope: Scope, tag: string, props: Props): Scope {
  const parserContext = parserContextInside(scope.parserContext, tag, props);
  if (parserContext === scope.parserContext && tag !== 'select') return scope;
  const selectValue = tag === 'select' ? selectValueOf(props) : scope.selectValue;
  // Every row of a table comes this way, and a literal is several times as fast as a spread.
  const inner = { provided: scope.provided, legacyContext: scope.legacyContext, selectValue, parserContext };
  return DEV || (HAS_DOCUMENT_PARTS && scope.enclosures) ? { ...scope, ...inner } : inner;
}

export function enclose(scope: Scope, name: string): Scope {
  return { ...scope, enclosures: `${scope.enclosures ?? ''} ${name}` };
}

export function componentStack(scope: Scope): string {
  let stack = '';
  if (DEV) for (let above = scope.ancestry; above; above = above.outer) stack += stackLine(above.type);
  return stack;
}
