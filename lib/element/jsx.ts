/**
 * The automatic JSX runtime. The compiler passes the children inside the props and the key beside them.
 */
import { DEV } from '../dev';
import { REUSES_JSX_PROPS } from '../level';
import { currentOwner } from '../shared';
import { applyConfig, applyDefaultProps, freeze, makeElement } from './element';
import { markPositional } from './key-checks';
import type { Props, ReactElement, UserValue } from './types';

export function jsx(type: UserValue, config: Props, key?: unknown): ReactElement {
  const props = REUSES_JSX_PROPS && areFinished(type, config) ? config : {};
  const element = makeElement(type, key === undefined ? null : '' + key, null, props, currentOwner.current);
  if (props !== config) applyConfig(element, config);
  if (DEV) markPositional(element.props.children);
  if (typeof type !== 'string') applyDefaultProps(type, element.props);
  if (DEV) freeze(element);
  return element;
}

/** For children that were written out one by one, and so need no keys. */
export function jsxs(type: UserValue, config: Props, key?: unknown): ReactElement {
  if (DEV && Array.isArray(config.children)) config.children.forEach(markPositional);
  return jsx(type, config, key);
}

export function jsxDEV(type: UserValue, config: Props, key?: unknown, isStatic?: boolean): ReactElement {
  return (isStatic ? jsxs : jsx)(type, config, key);
}

/** Nothing has to be taken out of these props, or put into them. */
function areFinished(type: UserValue, config: Props): boolean {
  return config != null && !('key' in config) && !('ref' in config) && type?.defaultProps === undefined;
}
