/**
 * `StrictMode`, in development: whatever should be pure runs twice, and new effects are set up, cleaned
 * up and set up again. Code that cannot bear that shows its fault at once.
 */
import { runCleanups, runEffects } from '../hooks/effects';
import { LayoutEffect, PassiveEffect, type Hooks } from '../hooks/types';
import type { ClassInstance } from './component';

let isStrict = false;

/** An engine says, before it renders a component, whether that is inside `StrictMode`. */
export function setStrict(next: boolean): void {
  isStrict = next;
}

export function strictly<T>(pure: () => T): T {
  if (isStrict) pure();
  return pure();
}

export interface NewlyMounted {
  instance: ClassInstance | null;
  hooks: Hooks | null;
  onError(error: unknown): void;
}

export function remountEffects(components: NewlyMounted[]): void {
  const forAll = (step: (component: NewlyMounted) => void): void => {
    for (const component of components) {
      try {
        step(component);
      } catch (error) {
        component.onError(error);
      }
    }
  };
  forAll(({ instance, hooks, onError }) =>
    hooks
      ? runCleanups(hooks, LayoutEffect, 'all', onError)
      : instance?.componentDidMount && instance.componentWillUnmount?.(),
  );
  forAll(({ hooks, onError }) => hooks && runCleanups(hooks, PassiveEffect, 'all', onError));
  forAll(({ instance, hooks }) =>
    hooks ? runEffects(hooks, LayoutEffect, 'all') : instance?.componentDidMount?.(),
  );
  forAll(({ hooks }) => hooks && runEffects(hooks, PassiveEffect, 'all'));
}
