/**
 * The JavaScript heap that a mounted table of 1,000 rows keeps alive, beyond its data.
 */
import type { RemoteRealm } from './hosts/remote-realm';
import { median } from './statistics';

const SAMPLES = 3;

/** More tables make the code that is compiled meanwhile count for less. */
export async function measureHeap(realm: RemoteRealm, tables: number): Promise<{ bytes: number }> {
  await weighTables(realm, 1); // The first one also pays for compiling the renderer.
  const samples: number[] = [];
  while (samples.length < SAMPLES) samples.push(await weighTables(realm, tables));
  return { bytes: Math.round(median(samples)) };
}

async function weighTables(realm: RemoteRealm, count: number): Promise<number> {
  await realm.call('prepareTables', count);
  const before = await liveHeap(realm);
  await realm.call('fillTables');
  const after = await liveHeap(realm);
  await realm.call('close');
  return (after - before) / count;
}

/** The first collection frees DOM nodes, and the second what only they were holding. */
async function liveHeap(realm: RemoteRealm): Promise<number> {
  await realm.collectGarbage();
  await realm.collectGarbage();
  return (await realm.page()).heapUsed();
}
