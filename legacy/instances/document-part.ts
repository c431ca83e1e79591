/**
 * A part of the document (lib/document/parts.ts): an element whose node is not among its parent's. It is like a
 * component that renders its children, or nothing, and writes to that node when the transaction closes.
 *
 * Counterpart: fiber/render/document.ts.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import { childrenOfPart, commitPart, releasePart, type Part } from '../../lib/document/mount';
import { isDocumentPart, isSingleton } from '../../lib/document/parts';
import { loadSheet } from '../../lib/document/resources';
import { checkProps } from '../../lib/dom/checks';
import { assertValidProps, getTag } from '../../lib/dom/tags';
import { Suspense, type Child, type ReactElement } from '../../lib/element/types';
import type { Container } from '../../lib/engine';
import { stopWaiting } from '../recovery/suspension';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { ReactCompositeComponent } from './composite';
import { isElement } from './inspect';
import type { Instance } from './instance';
import { instantiate } from './instantiate';
import { detachChangedRef, detachRef, queueRef, repeatRefIfStrict } from './refs';
import type { Scope } from './scope';

/** The server also notes each image here, to have it preloaded. */
export function belongsToDocument(parent: Instance, scope: Scope, { type, props }: ReactElement): boolean {
  const head = scope.root.serverHead;
  if (scope.namespace) return false;
  if (head && type === 'img' && !isInside(parent, /^(noscript|picture)$/)) head.addImage(props);
  return isDocumentPart(type, props) && !(head && isInside(parent, /^noscript$/));
}

export class ReactDocumentPart extends ReactCompositeComponent {
  declare type: string;
  declare element: ReactElement;
  /** Null on the server. */
  part: Part | null = null;

  renderComponent(): Child {
    const { type, part, scope } = this;
    const { props } = this.element;
    assertValidProps(getTag(type), props);
    if (DEV) checkProps(getTag(type), props);
    if (part === null) return isSingleton(type) ? props.children : null;
    // With no boundary, the rest of the update would be on the page in any case.
    const loading = loadSheet(part.container, props);
    if (loading && scope.suspense && scope.root.options.concurrent && !scope.root.isServerView) throw loading;
    return childrenOfPart(part, props);
  }

  override mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    const { type, scope } = this;
    const head = scope.root.serverHead;
    if (!head) {
      const isFromServer = !transaction.useCreateElement;
      this.part = { type, container: containerOf(this.parent!), isFromServer, shownProps: null, node: null };
      return super.mountComponent(transaction, context);
    }
    head.addPart(type, this.element.props, isInFallback(this));
    const markup = super.mountComponent(transaction, context);
    if (type !== 'head') return markup;
    scope.root.headContent ||= markup;
    // On the client, a portal keeps this place.
    return instantiate(this, scope, 0, null).mountComponent(transaction, context);
  }

  override updateComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): Child {
    stopWaiting(this, transaction);
    detachChangedRef(this, this.element, element);
    return super.updateComponent(element, transaction, context);
  }

  override finishComponent(transaction: ReconcileTransaction, isMount: boolean): void {
    const { part } = this;
    if (part === null || this.awaited !== null) return;
    transaction.enqueue(this, () => {
      if (!this.isUnmounted) commitPart(part, this.element.props, this.scope.root, this);
    });
    queueRef(this, transaction);
    if (DEV && isMount) repeatRefIfStrict(this, transaction);
  }

  override releaseComponent(transaction: ReconcileTransaction): void {
    stopWaiting(this, transaction);
    if (this.part === null) return;
    detachRef(this);
    releasePart(this.part);
  }

  override getPublicInstance(): Element {
    return this.part!.node!;
  }
}

function containerOf(instance: Instance): Container {
  while (instance.holder() === null || isElement(instance)) instance = instance.parent!;
  return instance.holder() as Container;
}

function isInside(instance: Instance | null, types: RegExp): boolean {
  while (instance !== null && !(isElement(instance) && types.test(instance.type))) instance = instance.parent;
  return instance !== null;
}

/** A boundary's content has the boundary in its scope, and its fallback does not. */
function isInFallback(instance: Instance): boolean {
  for (; instance.parent !== null; instance = instance.parent)
    if (instance.parent.type === Suspense && instance.scope.suspense !== instance.parent) return true;
  return false;
}
