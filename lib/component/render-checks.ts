/**
 * Development checks on how components are written and what they do while they render.
 */
import { USE_19 } from '../element/other-level';
import type { Props, UserValue } from '../element/types';
import { IGNORES_PROP_TYPES, REF_IS_A_PROP } from '../level';
import { warn } from '../warnings';
import type { ClassInstance } from './component';
import { isPlainFunction } from './function-component';
import { FunctionComponent, MemoComponent, nameOf, type Kind } from './kinds';
import { checkPropTypes } from './prop-types';

let rendering: UserValue = null;

export function whileRendering<T>(type: UserValue, render: () => T): T {
  const outer = rendering;
  rendering = type;
  try {
    return render();
  } finally {
    rendering = outer;
  }
}

/** Called for each update that is not a function component adjusting its own state. */
export function checkUpdateTiming(type: UserValue): void {
  if (rendering === null) return;
  warn(
    `Cannot update ${nameOf(type) ?? 'a root'} while rendering ${nameOf(rendering)}. ` +
      'Move the setState call to an event handler or an effect.',
  );
}

/** React 19 checks none, and the `prop-types` package would take each of its elements for a mistake. */
export function checkTypes(type: UserValue, props: Props): void {
  if (!IGNORES_PROP_TYPES && type.propTypes)
    checkPropTypes(type.propTypes, props, 'prop', nameOf(type) ?? 'Anonymous');
}

export function checkRef(kind: Kind, type: UserValue, ref: unknown): void {
  const isPlain = kind === FunctionComponent || (kind === MemoComponent && isPlainFunction(type.type));
  if (!REF_IS_A_PROP && ref !== null && isPlain) {
    warn(
      `The function component ${nameOf(type)} cannot take a ref. Wrap it in forwardRef: ref as a prop ${USE_19}`,
    );
  }
}

const MISSPELT = {
  componentShouldUpdate: 'shouldComponentUpdate',
  componentDidUnmount: 'componentWillUnmount',
  componentWillRecieveProps: 'componentWillReceiveProps',
  componentDidReceiveProps: 'componentDidUpdate',
};

export function checkClass(type: UserValue, instance: ClassInstance): void {
  for (const [wrong, right] of Object.entries(MISSPELT)) {
    if (wrong in instance)
      warn(`${nameOf(type)} has a method ${wrong}, which is never called. Did you mean ${right}?`);
  }
  for (const name of ['getDerivedStateFromProps', 'getDerivedStateFromError']) {
    if (name in instance) warn(`${nameOf(type)}.${name} is never called, because it is not static.`);
  }
}
