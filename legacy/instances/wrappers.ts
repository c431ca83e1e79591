/**
 * Components that only pass their children on: `StrictMode`, `Profiler`, and the two halves of a Suspense
 * boundary.
 */
import type { LegacyContext } from '../../lib/component/legacy-context';
import { createTiming, reportTiming } from '../../lib/component/profiler';
import type { Child, ReactElement } from '../../lib/element/types';
import { ReactCompositeComponent } from './composite';
import type { ReconcileTransaction } from '../updates/reconcile-transaction';
import type { Scope } from './scope';

/** A wrapper that the engine makes for itself has no real element. */
export type WrapperElement = Pick<ReactElement, 'props'>;

export class ReactWrapperComponent extends ReactCompositeComponent {
  declare element: WrapperElement;

  renderComponent(): Child {
    return this.element.props.children;
  }
}

/** Development only. */
export class ReactProfilerComponent extends ReactWrapperComponent {
  private readonly timing = createTiming();
  private isReportDue = false;

  override mountComponent(transaction: ReconcileTransaction, context: LegacyContext): string {
    const start = performance.now();
    const markup = super.mountComponent(transaction, context);
    this.record(start, transaction);
    return markup;
  }

  override receiveComponent(
    element: ReactElement,
    transaction: ReconcileTransaction,
    context: LegacyContext,
  ): void {
    const start = performance.now();
    super.receiveComponent(element, transaction, context);
    this.record(start, transaction);
  }

  /** An update that starts below the profiler never passes through it, and reports here instead. */
  record(start: number, transaction: ReconcileTransaction): void {
    if (!this.isReportDue) this.timing.startTime = start;
    this.timing.duration += performance.now() - start;
    this.isReportDue = true;
    transaction.enqueue(this, () => {
      if (!this.isReportDue) return;
      this.isReportDue = false;
      reportTiming(this.element.props, this.timing);
    });
  }

  override childScope(): Scope {
    return { ...this.scope, profiler: this };
  }
}
