/**
 * A context provider. It keeps a set of its readers. When its value changes, it updates its children as
 * usual, and then updates, where they stand, the readers that the recursion did not get to.
 *
 * Counterpart: fiber/render/context.ts searches the tree for readers, and marks the way to them.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import type { Child, Context, ReactElement } from '../../lib/element/types';
import { ReactCompositeComponent } from './composite';
import type { Instance } from './instance';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import { holdBelowWaiter } from '../recovery/suspension';
import type { Scope } from './scope';
import { byMountOrder, performUpdateIfNecessary } from '../updates/dirty-queue';

export class ReactProviderComponent extends ReactCompositeComponent {
  declare type: Context['Provider'];
  declare element: ReactElement;
  readonly readers = new Set<ReactCompositeComponent>();
  private readonly inner: Scope = { ...this.scope, provider: this };

  renderComponent(): Child {
    return this.element.props.children;
  }

  override receiveComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): void {
    const hasChanged = !Object.is(element.props.value, this.element.props.value);
    if (hasChanged)
      for (const reader of this.readers) reader.isDirty ||= reader.stillReads(this.type._context);
    super.receiveComponent(element, transaction, context);
    if (!hasChanged) return;
    for (const instance of this.findMissed())
      if (!holdBelowWaiter(instance, transaction)) performUpdateIfNecessary(instance, transaction, this);
  }

  /** A dirty component above a reader goes first, since it may give the reader new props, or remove it. */
  private findMissed(): ReactCompositeComponent[] {
    const missed = new Set<ReactCompositeComponent>();
    for (const reader of this.readers) {
      if (!reader.isDirty) continue;
      for (let at: Instance = reader; at !== this; at = at.parent!) {
        if (!(at instanceof ReactCompositeComponent && at.isDirty)) continue;
        if (missed.has(at)) break;
        missed.add(at);
      }
    }
    return [...missed].sort(byMountOrder);
  }

  override childScope(): Scope {
    return this.inner;
  }
}

export function readContext<T>(reader: ReactCompositeComponent, context: Context<T>): T {
  let provider = reader.scope.provider;
  while (provider !== null && provider.type._context !== context) provider = provider.scope.provider;
  if (provider === null) return context._defaultValue;
  provider.readers.add(reader);
  reader.isReader = true;
  return provider.element.props.value;
}

export function stopReading(reader: ReactCompositeComponent): void {
  if (!reader.isReader) return;
  for (let provider = reader.scope.provider; provider !== null; provider = provider.scope.provider) {
    provider.readers.delete(reader);
  }
}
