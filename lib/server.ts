/**
 * The two functions that give a string, and their choice of engine. Each engine has a renderer that writes
 * its own markers, and either engine can hydrate either kind.
 */
import type { Child } from './element/types';
import type { Engine } from './engine';
import type { EngineName } from './roots';
import { shared } from './shared';
import { version } from './level';

export type StringRenderer = (children: Child, identifierPrefix: string, hasMarkers: boolean) => string;

export interface StringOptions {
  engine?: EngineName | Engine;
  identifierPrefix?: string;
}

/** `usual` is the engine to use when neither the call nor `configure` names one. */
export function createStringApi(renderers: Record<EngineName, StringRenderer>, usual: EngineName) {
  const rendering = (hasMarkers: boolean) => (element: Child, options?: StringOptions) => {
    const render = renderers[nameOf(options?.engine ?? shared.defaults.engine ?? usual)];
    return render(element, options?.identifierPrefix ?? '', hasMarkers);
  };
  return { version, renderToString: rendering(true), renderToStaticMarkup: rendering(false) };
}

/** A custom engine has no renderer of its own, and gets React 18's markup. */
function nameOf(engine: EngineName | Engine): EngineName {
  if (typeof engine === 'object') return engine.name === 'legacy' ? 'legacy' : 'fiber';
  if (engine === 'legacy' || engine === 'fiber') return engine;
  throw new Error(`Unknown engine "${engine}". Use "legacy" or "fiber".`);
}
