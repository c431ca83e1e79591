/**
 * The scenarios that the visitor can choose from.
 */
import { scenarioNames, sources } from 'lab:assets';
import { loadDrafts, type Scenario } from '../model/drafts';

export const BUILT_IN = scenarioNames.map((name): Scenario => ({
  id: name,
  name,
  origin: 'built-in',
  source: sources[`compare/scenarios/${name}.jsx`],
}));

export function builtIn(name: string): Scenario {
  return BUILT_IN.find(({ id }) => id === name)!;
}

/** An edit stays on the list even when the link or the file that it began as is gone. */
export function listScenarios(opened: Scenario[]): (Scenario & { isEdited: boolean })[] {
  const drafts = loadDrafts().map((draft) => draft.scenario);
  const known = [...opened, ...BUILT_IN];
  const orphans = drafts
    .filter(({ id }) => !known.some((scenario) => scenario.id === id))
    .map((draft) => {
      // An edit of an earlier version of the served file takes that file's imports.
      const served = opened.find(({ name, origin }) => name === draft.name && origin === 'file');
      return served ? { ...draft, bundle: served.bundle, imports: served.imports } : draft;
    });
  return [...known, ...orphans].map((scenario) => ({
    ...scenario,
    isEdited: drafts.some(({ id }) => id === scenario.id),
  }));
}
