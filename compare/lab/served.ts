/**
 * Reads what the user named, a scenario or an app, for the lab's page.
 */
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { readDataFiles } from '../app/files';
import { writeScenario } from '../explore/gestures';
import { InputError } from '../input-error';
import { appsOf, type ScenarioBundle } from '../load/bundle';
import { collectImports, collectScenario } from '../load/collect';
import type { Script } from '../load/script';
import { readSource } from '../load/source';

/** As much as could be read, and what stopped the rest. */
export interface ServedScenario {
  name?: string;
  file?: string;
  source?: string;
  /** Set for a page or a folder, whose `source` is a scenario that names it. */
  isApp?: boolean;
  /** What runs while the text is unedited. */
  bundle?: ScenarioBundle;
  /** Exports a loader for each of the file's imports, for an edited text. */
  imports?: Script;
  error?: string;
}

/** A file with a syntax error is still served: the editor is a good place to mend it. */
export async function readScenario(file: string): Promise<ServedScenario> {
  const named = { name: basename(file), file };
  if (isPageOrFolder(file)) {
    const { entry, app } = await collectWithFiles(file);
    const source = writeScenario([], { app: file });
    return { ...named, source, isApp: true, bundle: { entry, apps: { [file]: app! } } };
  }
  const served: ServedScenario = { ...named, source: readSource(file).replace(/\r\n?/g, '\n') };
  try {
    served.bundle = await collectWithFiles(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    served.error = error.message;
  }
  // Without them the file still runs as it is, and an edit says which import it lacks.
  return { ...served, imports: await collectImports(file, served.bundle?.app).catch(() => undefined) };
}

export function isPageOrFolder(path: string): boolean {
  return /\.html?$/i.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** A frame can fetch nothing, so an app's data goes with it. */
async function collectWithFiles(file: string): Promise<ScenarioBundle> {
  const bundle = await collectScenario(file);
  for (const app of appsOf(bundle)) app.files = readDataFiles(app.folder);
  return bundle;
}
