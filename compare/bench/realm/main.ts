/**
 * The entry of the script that each realm loads, dist/bench/realm.js.
 */
import { adapt, type Adapter, type Modules } from './library';
import { createRealm, type Realm } from './realm';
import type { Scripts } from './scripts';

/** With no arguments, the realm runs the hand-written DOM code. */
export type StartBenchRealm = (adapter?: Adapter, modules?: Modules, scripts?: Scripts) => Realm;

const startBenchRealm: StartBenchRealm = (adapter, modules, scripts) =>
  createRealm(adapter ? adapt(adapter, modules!) : null, scripts);

Object.assign(globalThis, { startBenchRealm });
