/**
 * A fresh container for each test, and a way to watch an update of it from the inside.
 */
import { useContainer } from '../../lib/test/core/container.js';
import { record } from '../../lib/test/core/tracing.js';
import React from '../../entries/legacy';

/** Call inside `describe`. */
export function usePage() {
  const page = Object.assign(useContainer(React), { show, watch });

  /** Gives the HTML. */
  function show(element) {
    React.render(element, page.container);
    return page.container.innerHTML;
  }

  /** Gives the trace, with the page's text as it stood at each event. */
  function watch(work) {
    return record(work, () => ({ text: page.container.textContent }));
  }
  return page;
}
