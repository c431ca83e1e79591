/**
 * Gathers a scenario file and everything that it imports into a bundle (see bundle.ts).
 */
import { isBuiltin } from 'node:module';
import { isRendererImport } from './bindings';
import type { ScenarioBundle } from './bundle';
import { moduleCode } from './module-code';
import { resolveImport } from './resolve';
import { displayPath } from './source';

/** An import that leads nowhere is left out, and fails if it is ever reached: it may be optional. */
export function collectScenario(file: string): ScenarioBundle {
  const modules: ScenarioBundle['modules'] = {};

  function add(path: string): string {
    const id = displayPath(path);
    if (Object.hasOwn(modules, id)) return id;
    const { code, imports } = (modules[id] = {
      code: moduleCode(path, path === file),
      imports: {} as Record<string, string>,
    });
    for (const [, , specifier] of code.matchAll(/\brequire\(\s*(['"])(.+?)\1\s*\)/g)) {
      if (isRendererImport(specifier) || isBuiltin(specifier)) continue;
      const target = resolveImport(specifier, path);
      if (target) imports[specifier] = add(target);
    }
    return id;
  }

  return { entry: add(file), modules };
}
