/**
 * React 15's two tables of names, at level 19. Few apps at this level use them, so they hold no list: each
 * answers to whatever name it is asked for.
 */
import { PropTypes as validators } from './component/prop-types';
import { DEV } from './dev';
import { createFactory } from './element/element';
import type { DOM as factories } from './element/factories';
import type { UserValue } from './element/types';

export const DOM: typeof factories = /* @__PURE__ */ new Proxy({} as UserValue, {
  get: (made, tag) => (typeof tag === 'symbol' ? undefined : (made[tag] ??= createFactory(tag))),
});

/** In production, it stands for every validator, for those that make one, and for `isRequired`. */
const inert: UserValue = /* @__PURE__ */ new Proxy(() => inert, { get: () => inert });
export const PropTypes: typeof validators = DEV ? validators : inert;
