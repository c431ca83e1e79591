/**
 * Ties the lab to the page's address: what it opens at the start, and the link that it hands out.
 */
import { identify, loadSetting, type Scenario } from '../model/drafts';
import { readLink, writeLink, type Link, type View } from '../model/link';
import type { Lesson } from '../model/tour';
import type { ServedScenario } from '../served';
import type { Lab } from './lab';
import { LESSONS } from './lessons';
import { BUILT_IN, builtIn, listScenarios } from './scenarios';

/** A link comes first, then this tab's choice before a reload, the served file, and the last one used. */
export async function openAddress(lab: Lab): Promise<void> {
  const served = readServed(lab);
  const scenarios = listScenarios(lab.opened);
  const wanted = [history.state?.scenario, served?.id, loadSetting('scenario')];
  const usual = wanted.flatMap((id) => scenarios.filter((scenario) => scenario.id === id))[0] ?? BUILT_IN[0];
  window.addEventListener('hashchange', () => openLink(lab, lab.scenario));
  if (!(await openLink(lab, usual))) lab.open(usual);
}

/** Takes any link out of the address, since it no longer says what is on the screen. */
export function choose(lab: Lab, scenario: Scenario, place: Link['place'] = null): void {
  // A served file's id changes with its text, and a reload should find the new one.
  history.replaceState({ scenario: scenario.origin === 'file' ? null : scenario.id }, '', pageAddress());
  lab.set({ notice: null });
  lab.open(scenario, place);
}

/** The opening scenario has no keyed list, and a newcomer should not be met by an empty view. */
export function showView(lab: Lab, view: View): void {
  // Otherwise a reload would go back to the lesson that `showLesson` left in the address.
  if (lab.view === 'lessons' && view !== 'lessons') history.replaceState(history.state, '', pageAddress());
  lab.set({ view });
  const isUntouched = lab.text === BUILT_IN[0].source && !lab.isEditing;
  if (view === 'lists' && isUntouched) choose(lab, builtIn('last-to-first'));
}

/** The address follows, so that a reload keeps the visitor's place in the course. */
export async function showLesson(lab: Lab, lesson: Lesson): Promise<void> {
  lab.set({ lesson });
  history.replaceState(history.state, '', await linkTo(lab));
}

export async function linkTo(lab: Lab): Promise<string> {
  return pageAddress() + (await writeLink(describe(lab)));
}

function describe({ scenario, text, moves, level, view, lesson, run, isStale, update, position }: Lab): Link {
  const viewAlone = { name: '', code: null, moves, view, place: null };
  if (view === 'lessons') return { ...viewAlone, lesson: lesson.id };
  if (view === 'server') return { ...viewAlone, level };
  const isBuiltIn = scenario.origin === 'built-in' && text === scenario.source;
  const place = run?.isReady && !isStale ? { update: update + 1, position } : null;
  return { name: scenario.name, code: isBuiltIn ? null : text, moves, level, view, place };
}

/** `usual` is the scenario for a link that has none. */
async function openLink(lab: Lab, usual: Scenario): Promise<boolean> {
  try {
    const link = await readLink(location.hash);
    if (!link) return false;
    const { name, code, moves, level = 18, view, place } = link;
    const lesson = link.lesson ? LESSONS.find(({ id }) => id === link.lesson) : lab.lesson;
    if (!lesson) throw new Error(`This link names the lesson "${link.lesson}", and there is no such lesson.`);
    const isViewAlone = name === '' && code === null;
    const scenario = isViewAlone ? usual : findScenario(lab, link);
    Object.assign(lab, { moves, level });
    lab.set({ view, lesson, notice: null });
    lab.open(scenario, place);
    if (isViewAlone) showView(lab, view);
    return true;
  } catch (error) {
    lab.set({ notice: `The link could not be opened. ${(error as Error).message}` });
    return false;
  }
}

function findScenario(lab: Lab, { name, code }: Link): Scenario {
  if (code === null) {
    const scenario = BUILT_IN.find(({ id }) => id === name);
    if (scenario) return scenario;
    throw new Error(`This link names the scenario "${name}", and there is no such built-in one.`);
  }
  // A link to the served file as it is opens that file, with its imports and its app.
  const scenario =
    lab.opened.find((each) => each.name === name && each.source === code) ??
    identify(name || 'scenario', code, 'link');
  if (!lab.opened.some(({ id }) => id === scenario.id)) lab.opened.push(scenario);
  return scenario;
}

function readServed(lab: Lab): Scenario | null {
  const served: ServedScenario | null = JSON.parse(document.getElementById('scenario')!.textContent!);
  if (served?.error) lab.set({ notice: served.error });
  if (!served?.name || served.source === undefined) return null;
  const same = BUILT_IN.find(({ name, source }) => `${name}.jsx` === served.name && source === served.source);
  if (same) return same;
  const scenario = { ...served, ...identify(served.name, served.source, 'file') };
  lab.opened.push(scenario);
  return scenario;
}

function pageAddress(): string {
  return location.href.split('#')[0];
}
