/**
 * The JavaScript heap that a mounted table of 1,000 rows keeps alive, beyond its data.
 */
import type { Host } from './hosts/host';
import type { RemoteRealm } from './hosts/remote-realm';
import { median } from './statistics';

/** A snapshot is exact and slow. jsdom's tables are slow and heavy, and its heap's size is noisy. */
const PLANS = { Chromium: { tables: 2, samples: 1 }, jsdom: { tables: 1, samples: 3 } };

export async function measureHeap(realm: RemoteRealm, host: Host['name']): Promise<{ bytes: number }> {
  const { tables, samples } = PLANS[host];
  // The first table also pays for compiling the renderer.
  await realm.call('prepareTables', 1);
  await realm.call('fillTables');
  await realm.call('close');
  const weights: number[] = [];
  while (weights.length < samples) weights.push(await weighTables(realm, tables));
  return { bytes: Math.round(median(weights)) };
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
