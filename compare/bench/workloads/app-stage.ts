/**
 * What the workloads that run the apps of apps/ share: a renderer with hooks, and a way to compare their pages.
 */
import type { Api } from '../../load/bindings';
import { describeFields, normalizeHtml } from '../../record/html';
import type { Library } from '../realm/library';
import { createLoader, type Scripts } from '../realm/scripts';
import type { Trial, Workload, WorkloadInfo } from './workload';

export interface AppStage {
  library: Library;
  container: HTMLElement;
  scripts: Scripts;
  load(name: string): Api;
}

/** An app is evaluated once for a library, so that its components stay warm from one workload to the next. */
const loaders = new WeakMap<Library, AppStage['load']>();

export function appWorkload(
  info: Omit<WorkloadInfo, 'inMean'>,
  start: (stage: AppStage) => Trial | null,
): Workload {
  return {
    ...info,
    inMean: false,
    withComponents({ library: plain, container, scripts }) {
      const library = plain.loadCompat?.() ?? plain;
      if (!scripts || !library.api?.useState) return null;
      if (!loaders.has(library)) loaders.set(library, createLoader(scripts, library.api, globalThis.eval));
      const trial = start({ library, container, scripts, load: loaders.get(library)! });
      return trial && { markup: () => describePage(container), ...trial };
    },
    byHand: () => null,
  };
}

/**
 * The page as its user meets it. Renderers may spell styles and generated ids differently, and may or may not
 * copy what a field holds into its attributes.
 */
export function describePage(container: Element): string {
  const copy = container.cloneNode(true) as Element;
  const all = (selector: string) => Array.from(copy.querySelectorAll<HTMLElement>(selector));
  for (const node of all('[style]')) node.setAttribute('style', node.style.cssText);
  for (const node of all('textarea')) node.textContent = '';
  for (const node of all('input, option')) {
    for (const name of ['value', 'checked', 'selected']) node.removeAttribute(name);
  }
  const ids = new Map(all('[id]').map(({ id }, index) => [id, `id-${index}`]));
  const html = normalizeHtml(copy).replace(/[^\s"]+/g, (word) => ids.get(word) ?? word);
  return [html, ...describeFields(container)].join('\n');
}
