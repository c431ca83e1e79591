/**
 * The two kinds of instance that show up as comments.
 *
 *   <!-- react-text: 2 -->a<!-- /react-text -->      text among siblings
 *   <!-- react-empty: 4 -->                          a component that renders nothing
 *
 * In markup, two texts side by side would become one node, and nothing would leave no trace. The comments
 * keep each instance's place, so that it can be found, moved and replaced.
 *
 * Counterpart: fiber finds places through its tree, and needs no comments.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import { checkTextNesting } from '../../lib/dom/checks';
import { createComment, createText, insertNode, removeNode, setText } from '../../lib/dom/nodes';
import { queueReselect } from './forms';
import { Instance, NO_CHILDREN, type NodeVisitor } from './instance';
import { emptyMarker, emptyMarkup, textMarker, textMarkup, TEXT_END } from '../markup/markup';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { hostParentOf, repair } from './reorder';

/** The `type` of each. */
export const TEXT = {};
export const EMPTY = {};

export class ReactDOMTextComponent extends Instance {
  declare element: string | number;
  override _domID = 0;
  opening: Node = null!;
  /** Null while the text is empty. */
  node: Text | null = null;
  closing: Node = null!;

  mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    this.context = context;
    this._domID = ++this.scope.root.lastID;
    if (DEV && this.scope.nesting && this.element !== '')
      checkTextNesting(this.scope.nesting, '' + this.element);
    if (!transaction.useCreateElement) return textMarkup('' + this.element, this._domID, transaction);
    this.createNodes();
    if (this.scope.selectValue !== undefined) queueReselect(this, transaction);
    return '';
  }

  createNodes(): void {
    const document = this.scope.document;
    this.opening = createComment(document, textMarker(this._domID));
    this.node = this.element === '' ? null : createText(document, '' + this.element);
    this.closing = createComment(document, TEXT_END);
  }

  receiveComponent(
    element: string | number,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): void {
    const text = '' + element;
    const hasChanged = text !== '' + this.element;
    const old = this.node;
    this.element = element;
    this.context = context;
    if (!hasChanged) return;
    // An option with no value stands for its text.
    if (this.scope.selectValue !== undefined) queueReselect(this, transaction);
    if (old !== null && text !== '' && setText(old, text)) return;

    const host = hostParentOf(this);
    let isIntact = false;
    if (old === null) {
      this.node = createText(this.scope.document, text);
      isIntact = insertNode(host.holder()!, this.node, this.closing);
    } else if (text === '') {
      this.node = null;
      isIntact = removeNode(host.holder()!, old);
    }
    if (!isIntact) repair(host);
  }

  unmountComponent(): void {}

  forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    visit(argument, this.opening);
    if (this.node !== null) visit(argument, this.node);
    visit(argument, this.closing);
  }

  listChildren(): readonly Instance[] {
    return NO_CHILDREN;
  }
}

export class ReactDOMEmptyComponent extends Instance {
  override _domID = 0;
  comment: Node = null!;

  mountComponent(transaction: ReconcileTransaction): string {
    this._domID = ++this.scope.root.lastID;
    if (!transaction.useCreateElement) return emptyMarkup(this._domID, transaction);
    this.createNodes();
    return '';
  }

  createNodes(): void {
    this.comment = createComment(this.scope.document, emptyMarker(this._domID));
  }

  receiveComponent(): void {}

  unmountComponent(): void {}

  forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    visit(argument, this.comment);
  }

  listChildren(): readonly Instance[] {
    return NO_CHILDREN;
  }
}
