/**
 * The entry of the script that each realm loads, dist/bench/realm.js.
 */
import { adapt, type Adapter, type Modules } from './library';
import { createRealm, type Realm } from './realm';

/** With no arguments, the realm runs the hand-written DOM code. */
export type StartBenchRealm = (adapter?: Adapter, modules?: Modules) => Realm;

const startBenchRealm: StartBenchRealm = (adapter, modules) =>
  createRealm(adapter ? adapt(adapter, modules!) : null);

Object.assign(globalThis, { startBenchRealm });
