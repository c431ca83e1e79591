/**
 * A fresh container for each test, and a way to watch one synchronous render of it from the inside.
 */
import { useContainer } from '../../lib/test/core/container.js';
import { record } from '../../lib/test/core/tracing.js';
import React from '../../entries/fiber';

/** Call inside `describe`. */
export function usePage() {
  const page = Object.assign(useContainer(React), { show, update });

  /** Gives the trace, with the page's HTML as it stood at each event. */
  function show(element) {
    const render = () => React.act(() => void React.render(element, page.container));
    return record(render, () => ({ html: page.container.innerHTML }));
  }

  function update(before, after) {
    show(before);
    return show(after);
  }
  return page;
}
