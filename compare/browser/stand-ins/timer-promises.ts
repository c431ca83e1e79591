/**
 * Stands in for node:timers/promises, on the timers that the page had before it was sealed.
 */
import { setImmediate as post } from './timers';

const startTimer = window.setTimeout.bind(window);

export const setImmediate = () => new Promise<void>((resolve) => post(resolve));
export const setTimeout = (delay: number) => new Promise<void>((resolve) => startTimer(resolve, delay));
