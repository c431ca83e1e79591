/**
 * Matches up the values of `useId`, which each engine spells and counts in its own way.
 */
import type { Api } from '../load/bindings';
import type { Patches } from './patches';

export function watchIds(api: Api, patches: Patches): (texts: string[]) => string[] {
  const ids = new Set<string>();
  const { useId } = { ...api };
  if (useId) {
    patches.set(api, {
      useId() {
        const id = useId();
        ids.add(id);
        return id;
      },
    });
  }
  return (texts) => {
    if (ids.size === 0) return texts;
    const anyId = new RegExp([...ids].map((id) => id.replace(/[^\w]/g, '\\$&')).join('|'), 'g');
    const numbers = new Map<string, number>();
    const rename = (id: string) => `:id${numbers.get(id) ?? numbers.set(id, numbers.size + 1).size}:`;
    return texts.map((text) => text.replace(anyId, rename));
  };
}
