/**
 * Gives a page in a browser a history of its own. The real one is shared with the lab's other frame, and
 * going back in it can leave the page.
 */
export function keepHistoryInPage(): void {
  const replace = history.replaceState.bind(history);
  const entries = [{ state: history.state as unknown, url: location.href }];
  let index = 0;

  /** The address can also be set through `location`, which adds an entry that nothing announces. */
  function catchUp(): void {
    if (entries[index].url !== location.href) note(++index);
  }
  function note(at: number): void {
    entries.splice(at, Infinity, { state: history.state, url: location.href });
  }
  function go(distance = 0): void {
    catchUp();
    const entry = entries[index + distance];
    if (!entry || distance === 0) return;
    index += distance;
    window.setTimeout(() => {
      const { href: oldURL, hash } = location;
      replace(entry.state, '', entry.url);
      window.dispatchEvent(new PopStateEvent('popstate', { state: entry.state }));
      if (location.hash !== hash)
        window.dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: entry.url }));
    });
  }

  Object.defineProperty(history, 'length', { get: () => entries.length });
  Object.assign(history, {
    pushState(...args: Parameters<History['pushState']>) {
      catchUp();
      replace(...args);
      note(++index);
    },
    replaceState(...args: Parameters<History['replaceState']>) {
      catchUp();
      replace(...args);
      entries[index] = { state: history.state, url: location.href };
    },
    go,
    back: () => go(-1),
    forward: () => go(1),
  });
}
