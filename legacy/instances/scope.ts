/**
 * What an instance inherits from above. A scope never changes, and most instances share their parent's.
 *
 * Counterpart: the stack of inherited values in fiber/render/render-state.ts.
 */
import { DEV } from '../../lib/dev';
import type { Head } from '../../lib/document/head';
import { rootNesting, type Nesting } from '../../lib/dom/checks';
import { containerNamespace, documentOf, type Namespace } from '../../lib/dom/namespaces';
import type { TreePosition } from '../../lib/element/tree-position';
import type { Container, RootOptions } from '../../lib/engine';
import type { EventRoot } from '../../lib/events/links';
import type { ReactActivityComponent } from './activity';
import type { ReactClassComponent } from './class-component';
import type { ReactProviderComponent } from './provider';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import type { ReactSuspenseComponent } from '../recovery/suspense';
import type { Instance } from './instance';
import type { ReactProfilerComponent } from './wrappers';

export interface Scope {
  root: LegacyRoot;
  /** Null on the server. */
  document: Document;
  namespace: Namespace;
  /** No element lies between here and the root's container. */
  isTop: boolean;
  isInPortal: boolean;
  /** The value of the enclosing `select`, for its options' markup. Undefined only outside one. */
  selectValue: unknown;

  // The nearest of each. Its own scope leads to the next.
  provider: ReactProviderComponent | null;
  boundary: ReactClassComponent | null;
  suspense: ReactSuspenseComponent | null;
  activity?: ReactActivityComponent;

  // Development only.
  profiler?: ReactProfilerComponent;
  isStrict?: boolean;
  nesting?: Nesting;
}

/** What all the instances under one root have in common. */
export interface LegacyRoot extends EventRoot {
  options: RootOptions;
  /** The last `_domID` that was given out. */
  lastID: number;
  /** True while the tree is mounted as markup: on the server, and to adopt the server's nodes. */
  isServerView: boolean;
  /** On the server at level 19: the parts of the document, and the markup of the children of `head`. */
  serverHead?: Head;
  headContent?: string;
  /** Where that mount has got to, for `useId`. */
  position: TreePosition | null;
  /** Whether the latest batch came from a click or the like, and not from a timer or a transition. */
  isUrgent: boolean;
  /** How many updates of this root are on the call stack. */
  busy: number;
  /** Takes everything down after an error that no boundary has caught: at once, if given a transaction. */
  fail(error: unknown, source: Instance | null, transaction?: ReconcileTransaction): void;
}

export function rootScope(root: LegacyRoot): Scope {
  const scope: Scope = {
    root,
    document: null!,
    namespace: null,
    isTop: true,
    isInPortal: false,
    selectValue: undefined,
    provider: null,
    boundary: null,
    suspense: null,
  };
  return root.container ? containerScope(scope, root.container) : scope;
}

export function containerScope(outer: Scope, container: Container): Scope {
  const scope = { ...outer, document: documentOf(container), namespace: containerNamespace(container) };
  if (DEV) scope.nesting = rootNesting(container);
  return scope;
}

/** The nearest Activity above that is hidden. */
export function hiderOf({ scope }: { scope: Scope }): ReactActivityComponent | undefined {
  return scope.activity && (scope.activity.isHidden ? scope.activity : hiderOf(scope.activity));
}
