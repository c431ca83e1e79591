/**
 * The public names at level 19: all that level 18 has, the old API included, and what React 19 added.
 */
export * from './api';
export { use, useEffectEvent } from './hooks/public-19';
export { requestFormReset } from './actions/forms';
export { startTransition } from './actions/transitions';
export {
  useActionState,
  useActionState as useFormState,
  useFormStatus,
  useOptimistic,
} from './hooks/public-19';
