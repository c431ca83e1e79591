/**
 * Ties the lab to the page's address: what it opens at the start, and the link that it hands out.
 */
import { identify, loadSetting, type Scenario } from '../model/drafts';
import { readLink, writeLink, type View } from '../model/link';
import type { ServedScenario } from '../served';
import type { Lab } from './lab';
import { BUILT_IN, listScenarios } from './scenarios';

/** A link comes first, then this tab's choice before a reload, the served file, and the last one used. */
export async function openAddress(lab: Lab): Promise<void> {
  const served = readServed(lab);
  window.addEventListener('hashchange', () => openLink(lab));
  if (await openLink(lab)) return;
  const scenarios = listScenarios(lab.opened);
  const wanted = [history.state?.scenario, served?.id, loadSetting('scenario')];
  lab.open(wanted.flatMap((id) => scenarios.filter((scenario) => scenario.id === id))[0] ?? BUILT_IN[0]);
}

/** Takes any link out of the address, since it no longer says what is on the screen. */
export function choose(lab: Lab, scenario: Scenario): void {
  // A served file's id changes with its text, and a reload should find the new one.
  history.replaceState({ scenario: scenario.origin === 'file' ? null : scenario.id }, '', pageAddress());
  lab.set({ notice: null });
  lab.open(scenario);
}

/** The opening scenario has no keyed list, and a newcomer should not be met by an empty view. */
export function showView(lab: Lab, view: View): void {
  lab.set({ view });
  const isUntouched = lab.text === BUILT_IN[0].source && !lab.isEditing;
  if (view === 'lists' && isUntouched)
    choose(
      lab,
      BUILT_IN.find(({ id }) => id === 'last-to-first')!,
    );
}

export async function linkTo({ scenario, text, moves, view, run, isStale, update, position }: Lab) {
  const isBuiltIn = scenario.origin === 'built-in' && text === scenario.source;
  const place = run?.isReady && !isStale ? { update: update + 1, position } : null;
  return (
    pageAddress() +
    (await writeLink({ name: scenario.name, code: isBuiltIn ? null : text, moves, view, place }))
  );
}

async function openLink(lab: Lab): Promise<boolean> {
  try {
    const link = await readLink(location.hash);
    if (!link) return false;
    const { name, code, moves, view, place } = link;
    const scenario =
      code === null
        ? BUILT_IN.find(({ id }) => id === name)
        : // A link to the served file as it is opens that file, with its imports and its app.
          (lab.opened.find((each) => each.name === name && each.source === code) ??
          identify(name || 'scenario', code, 'link'));
    if (!scenario)
      throw new Error(`This link names the scenario "${name}", and there is no such built-in one.`);
    if (code !== null && !lab.opened.some(({ id }) => id === scenario.id)) lab.opened.push(scenario);
    lab.moves = moves;
    lab.set({ view, notice: null });
    lab.open(scenario, place);
    return true;
  } catch (error) {
    lab.set({ notice: `The link could not be opened. ${(error as Error).message}` });
    return false;
  }
}

function readServed(lab: Lab): Scenario | null {
  const served: ServedScenario | null = JSON.parse(document.getElementById('scenario')!.textContent!);
  if (served?.error) lab.set({ notice: served.error });
  if (!served?.name || served.source === undefined) return null;
  const builtIn = BUILT_IN.find(
    ({ name, source }) => `${name}.jsx` === served.name && source === served.source,
  );
  if (builtIn) return builtIn;
  const scenario = { ...served, ...identify(served.name, served.source, 'file') };
  lab.opened.push(scenario);
  return scenario;
}

function pageAddress(): string {
  return location.href.split('#')[0];
}
