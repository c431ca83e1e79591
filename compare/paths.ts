/**
 * Where the package's own files are, whether this code runs from the source or from dist/.
 */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SCENARIOS = join('compare', 'scenarios');

export const packageRoot = findPackageRoot(dirname(fileURLToPath(import.meta.url)));
export const scenariosFolder = join(packageRoot, SCENARIOS);

/** A package.json alone is not enough: a build folder may have one that only sets the module type. */
function findPackageRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json')) && existsSync(join(folder, SCENARIOS))) return folder;
  if (dirname(folder) === folder) throw new Error("Twinfold's own files were not found. Install it again.");
  return findPackageRoot(dirname(folder));
}
