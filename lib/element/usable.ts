/**
 * A promise or a context as a child stands for its value. It becomes a component that calls `use`, so no
 * engine has to know.
 */
import { isThenable } from '../component/errors';
import { use } from '../hooks/public-19';
import { makeElement } from './element';
import { CONTEXT, type Child, type Props, type UserValue } from './types';

export function usableElement(usable: UserValue): Child {
  return makeElement(Use, 'use', null, { usable }, null);
}

export function isUsable(child: UserValue): boolean {
  return child.$$typeof === CONTEXT || isThenable(child);
}

function Use({ usable }: Props): Child {
  return use(usable);
}
