/**
 * The test utilities that need no engine. Each test-utils entry adds its own `renderIntoDocument`.
 */
export { act } from '../act';
export { Simulate, SimulateNative } from '../events/simulate';
export * from './finders';
export * from './predicates';
