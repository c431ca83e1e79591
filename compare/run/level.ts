/**
 * Which engines can run code that needs React 19. A browser tab asks too, so nothing here needs Node.
 */
import type { EngineChoice } from './engines';

export function hasLevel19(engine: EngineChoice): boolean {
  if (engine.kind === 'react') return parseInt(engine.version) >= 19;
  return engine.kind === 'twinfold' && engine.level === 19;
}

export function lacksLevel19(entry: string, engine: EngineChoice): string {
  const advice = engine.kind === 'twinfold' ? `"${engine.name}@19"` : '"legacy@19", "fiber@19" or a React 19';
  return `${entry} needs level 19, which "${engine.label}" does not have. Use ${advice}.`;
}
