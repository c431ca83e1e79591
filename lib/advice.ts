/**
 * An error names its cause in every build. What to do about it is for development, and production holds none of it.
 */
import { DEV } from './dev';

export function errorWithAdvice(cause: string, advice: string): Error {
  return new Error(DEV ? `${cause} ${advice}` : cause);
}
