/**
 * Picks the class of instance for a child, and says whether an existing instance can take a new child.
 *
 * Counterpart: `updateChild` in fiber/render/children.ts picks a tag.
 */
import * as kinds from '../../lib/component/kinds';
import { DEV } from '../../lib/dev';
import { tools } from '../../lib/devtools/seam';
import { isHole } from '../../lib/element/child';
import { ELEMENT, Fragment, PORTAL, type UserValue } from '../../lib/element/types';
import { HAS_ACTIVITY, HAS_DOCUMENT_PARTS } from '../../lib/level';
import type { Name } from '../../lib/match-finder';
import { ReactActivityComponent } from './activity';
import { ReactClassComponent } from './class-component';
import { ReactMultiChild } from './children';
import { ReactCompositeComponent } from './composite';
import { ReactDocumentPart, belongsToDocument } from './document-part';
import { ReactDOMComponent } from './dom-component';
import { ReactFunctionComponent } from './function-component';
import type { Instance } from './instance';
import { ReactListComponent } from './list-component';
import { ReactPortalComponent } from './portal';
import { ReactProviderComponent } from './provider';
import type { Scope } from './scope';
import { ReactSuspenseComponent } from '../recovery/suspense';
import { EMPTY, ReactDOMEmptyComponent, ReactDOMTextComponent, TEXT } from './text-component';
import { ReactProfilerComponent, ReactWrapperComponent } from './wrappers';

export function instantiate(parent: Instance, scope: Scope, name: Name, child: UserValue): Instance {
  const type = typeOf(child);
  if (HAS_DOCUMENT_PARTS && typeof type === 'string' && belongsToDocument(parent, scope, child))
    return new ReactDocumentPart(parent, scope, name, type, child);
  if (typeof type === 'string') return new ReactDOMComponent(parent, scope, name, type, child);
  if (type === TEXT) return new ReactDOMTextComponent(parent, scope, name, type, child);
  if (type === EMPTY) return new ReactDOMEmptyComponent(parent, scope, name, type, child);
  if (type === Fragment) return new ReactListComponent(parent, scope, name, type, child);
  if (child.$$typeof === PORTAL) return new ReactPortalComponent(parent, scope, name, type, child);

  const kind = kinds.kindOf(type);
  if (kind <= kinds.ContextConsumer)
    return new ReactFunctionComponent(parent, scope, name, type, child, kind);
  if (kind === kinds.ClassComponent) return new ReactClassComponent(parent, scope, name, type, child);
  if (kind === kinds.ContextProvider) return new ReactProviderComponent(parent, scope, name, type, child);
  if (kind === kinds.SuspenseComponent) return new ReactSuspenseComponent(parent, scope, name, type, child);
  if (HAS_ACTIVITY && kind === kinds.ActivityComponent)
    return new ReactActivityComponent(parent, scope, name, type, child);
  if (DEV && kind === kinds.Profiler) return new ReactProfilerComponent(parent, scope, name, type, child);
  return new ReactWrapperComponent(parent, DEV ? { ...scope, isStrict: true } : scope, name, type, child);
}

/** Any list has the type `Fragment`, and a portal has its container. */
export function typeOf(child: UserValue): unknown {
  if (typeof child !== 'object' || child === null) return isHole(child) ? EMPTY : TEXT;
  if (child.$$typeof === ELEMENT) return DEV && tools ? tools.latest(child.type) : child.type;
  return child.$$typeof === PORTAL ? child.containerInfo : Fragment;
}

/** The classes whose calls a trace shows, each with its file. */
export function tracedClasses(): [string, { prototype: Instance }][] {
  return [
    ['instances/composite', ReactCompositeComponent],
    ['instances/children', ReactMultiChild],
    ['instances/dom-component', ReactDOMComponent],
    ['instances/list-component', ReactListComponent],
    ['instances/text-component', ReactDOMTextComponent],
    ['instances/text-component', ReactDOMEmptyComponent],
    ['recovery/suspense', ReactSuspenseComponent],
  ];
}
