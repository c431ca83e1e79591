/**
 * The instance for an element such as `<div>`. It writes to its node as it goes: first its own props,
 * then, by recursion, its children. Halfway through an update, the page is half updated.
 *
 * Counterpart: `updateHostComponent` in fiber/render/begin-work.ts, and fiber/render/complete-work.ts.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { DEV } from '../../lib/dev';
import { autoFocus } from '../../lib/dom/auto-focus';
import { checkNesting, checkProps } from '../../lib/dom/checks';
import { hasChildInstances, onlyChildrenDiffer, tagOf, type HostTag } from '../../lib/dom/content';
import { selectValueOf } from '../../lib/dom/controls/option';
import { childNamespace, createHostElement } from '../../lib/dom/namespaces';
import { appendNode, initTextContent, setInnerHTML, setMarker, setTextContent } from '../../lib/dom/nodes';
import { assertValidProps } from '../../lib/dom/tags';
import { innerHTMLOf, isText } from '../../lib/element/child';
import type { Props, ReactElement } from '../../lib/element/types';
import { shallowEqual } from '../../lib/equality';
import { tracing } from '../../lib/trace';
import { ReactMultiChild } from './children';
import { queueReselect } from './forms';
import type { NodeVisitor } from './instance';
import { ROOT_ATTRIBUTE, elementMarkup } from '../markup/markup';
import { _updateDOMProperties } from './properties';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { detachChangedRef, detachRef, queueRef, repeatRefIfStrict } from './refs';
import type { Scope } from './scope';

export class ReactDOMComponent extends ReactMultiChild {
  declare type: string;
  declare element: ReactElement;
  declare context: LegacyContext;
  tag: HostTag = tagOf(this.type, this.element.props, this.scope.namespace);
  node: Element = null!;
  override _domID = 0;
  _previousStyleCopy: Props | null = null;
  listeners: Props | null = null;

  mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    const { tag, element } = this;
    const props = element.props;
    transaction.inHand = this;
    this.context = context;
    this._domID = ++this.scope.root.lastID;
    assertValidProps(tag, props);
    if (DEV) checkProps(tag, props);
    if (DEV && this.scope.nesting) checkNesting(this.scope.nesting, tag.name);

    let markup = '';
    if (transaction.useCreateElement) {
      this.createNode();
      if (props.children != null && hasChildInstances(tag, props)) {
        this.mountChildren(props.children, transaction, context);
      }
      this.fillNode(transaction);
    } else {
      markup = elementMarkup(this, transaction, context);
    }
    if (element.ref !== null) queueRef(this, transaction);
    if (DEV) repeatRefIfStrict(this, transaction);
    return markup;
  }

  receiveComponent(element: ReactElement, transaction: ReconcileTransaction, context: LegacyContext): void {
    const last = this.element.props;
    const next = element.props;
    transaction.inHand = this;
    const hasNewRef = detachChangedRef(this, this.element, element);
    this.element = element;
    this.context = context;
    if ((DEV && tracing) || !onlyChildrenDiffer(this.tag, last, next)) this.updateProps(last, next);
    this._updateDOMChildren(last, next, transaction);
    if (this.tag.control !== null) this.updateControl(last, next, transaction);
    if (hasNewRef) queueRef(this, transaction);
  }

  unmountComponent(transaction: ReconcileTransaction): void {
    if (this.element.ref !== null) detachRef(this);
    this.unmountChildren(transaction);
  }

  updateProps(last: Props, next: Props): void {
    const { control, hostProps } = this.tag;
    assertValidProps(this.tag, next);
    if (DEV) checkProps(this.tag, next);
    if (hostProps === null) return _updateDOMProperties(this, last, next);
    control?.beforeUpdate(this.node, next);
    _updateDOMProperties(this, hostProps(last), hostProps(next));
  }

  /** A `select` waits for the page, as in React 15: a provider may have yet to update its options. */
  updateControl(last: Props, next: Props, transaction: ReconcileTransaction): void {
    const update = (): void => this.tag.control!.update(this.node, last, next);
    if (this.tag.name === 'select') transaction.enqueue(this, update);
    else update();
    if (this.tag.name === 'option' && !shallowEqual(last, next)) queueReselect(this, transaction);
  }

  /** An element holds text, inner HTML, children or nothing. The old kind is cleared first. */
  _updateDOMChildren(last: Props, next: Props, transaction: ReconcileTransaction): void {
    if (hasChildInstances(this.tag, next)) {
      if (this.children.length === 0 && !hasChildInstances(this.tag, last)) setTextContent(this.node, '');
      this.updateChildren(next.children, transaction, this.context);
    } else {
      if (this.children.length > 0) this.updateChildren(null, transaction, this.context);
      this.updateContent(last, next);
    }
  }

  /** Text or inner HTML, which have no instances. */
  updateContent(last: Props, next: Props): void {
    if (isText(next.children)) {
      if (next.children !== last.children && this.tag.name !== 'textarea')
        setTextContent(this.node, '' + next.children);
    } else {
      const html = innerHTMLOf(next);
      if (html !== null && html !== innerHTMLOf(last)) setInnerHTML(this.node, html);
    }
  }

  /** The node, with its props but nothing in it. */
  createNode(): void {
    const { tag, scope } = this;
    const props = this.element.props;
    this.node = createHostElement(scope.document, tag, props);
    if (scope.isTop) setMarker(this.node, ROOT_ATTRIBUTE);
    _updateDOMProperties(this, null, tag.hostProps === null ? props : tag.hostProps(props));
  }

  /** A lone string or number is plain content, with no instance and no comments. */
  fillNode(transaction: ReconcileTransaction): void {
    const { tag, node, children } = this;
    const props = this.element.props;
    for (let i = 0; i < children.length; i++) children[i].forEachNode(appendNode, node);
    if (isText(props.children)) {
      if (props.children !== '' && tag.name !== 'textarea') initTextContent(node, '' + props.children);
    } else if (children.length === 0 && innerHTMLOf(props) !== null) setInnerHTML(node, innerHTMLOf(props)!);
    tag.control?.mount(node, props);
    if (tag.name === 'option') queueReselect(this, transaction);
    if (props.autoFocus) transaction.enqueue(this, this.takeFocus);
  }

  private takeFocus(): void {
    autoFocus(this.node);
  }

  childScope(): Scope {
    const { scope, tag } = this;
    const namespace = childNamespace(scope.namespace, tag.name);
    const isSelect = tag.name === 'select';
    if (!DEV && namespace === scope.namespace && !scope.isTop && !isSelect) return scope;
    const inner = { ...scope, namespace, isTop: false };
    if (isSelect) inner.selectValue = selectValueOf(this.element.props) ?? null;
    if (DEV && scope.nesting) inner.nesting = checkNesting(scope.nesting, tag.name);
    return inner;
  }

  forEachNode<A>(visit: NodeVisitor<A>, argument: A): void {
    visit(argument, this.node);
  }

  override holder(): Node {
    return this.node;
  }

  override getPublicInstance(): Element {
    return this.node;
  }
}
