/**
 * What a run measures: the standard set, the parts that `--filter` names, or scenario files.
 */
import { basename } from 'node:path';
import { readDataFiles } from '../app/files';
import { InputError } from '../input-error';
import type { ScenarioBundle } from '../load/bundle';
import { findScenario } from '../load/catalog';
import { collectScenario } from '../load/collect';
import { ALL_WORKLOADS } from './workloads/catalog';
import type { WorkloadInfo } from './workloads/workload';

export interface Selection {
  workloads: (WorkloadInfo & { bundle?: ScenarioBundle })[];
  heap: boolean;
  transition: boolean;
}

interface Part {
  id: string;
  title: string;
  groups: string[];
}

export const PARTS: Part[] = [
  ...ALL_WORKLOADS.map(({ id, title, group, inMean }) => ({
    id,
    title,
    groups: inMean ? [group, 'mean'] : [group],
  })),
  { id: 'heap', title: 'heap per 1,000 rows', groups: [] },
  { id: 'transition', title: 'longest task and input delay in a transition', groups: [] },
];

/** Growth takes minutes, so it runs only when it is asked for. */
const STANDARD = PARTS.filter(({ groups }) => !groups.includes('growth'));

export async function select(
  scenarios: string[],
  filters: string[] | undefined,
  cwd: string,
): Promise<Selection> {
  if (filters?.length === 0)
    throw new InputError('--filter is empty. "twinfold bench --list" shows the names.');
  const parts = filters?.flatMap(matching) ?? (scenarios.length > 0 ? [] : STANDARD);
  const has = (id: string) => parts.some((part) => part.id === id);
  const builtIn = ALL_WORKLOADS.filter(({ id }) => has(id));
  const files = new Set(scenarios.map((name) => findScenario(name, cwd)));
  return {
    workloads: [
      ...builtIn.map(({ id, title, group, inMean }) => ({ id, title, group, inMean })),
      ...(await Promise.all(Array.from(files, scenarioWorkload))),
    ],
    heap: has('heap'),
    transition: has('transition'),
  };
}

/** The narrowest reading wins, so that "remove" does not bring in the 100,000 items of "grow-remove-100k". */
function matching(filter: string): Part[] {
  const word = filter.toLowerCase();
  const contains = ({ id, title }: Part) => id.includes(word) || title.includes(word);
  const found = [
    PARTS.filter(({ id, groups }) => id === word || groups.includes(word)),
    STANDARD.filter(contains),
    PARTS.filter(contains),
  ].find((parts) => parts.length > 0);
  if (found) return found;
  throw new InputError(`No workload matches "${filter}". "twinfold bench --list" shows the names.`);
}

async function scenarioWorkload(file: string): Promise<Selection['workloads'][number]> {
  const bundle = await collectScenario(file, 'production');
  for (const app of [bundle.app, ...Object.values(bundle.apps ?? {})]) {
    if (typeof app === 'object') app.files = readDataFiles(app.folder);
  }
  return { id: `scenario:${bundle.entry}`, title: basename(file), group: 'scenario', inMean: false, bundle };
}
