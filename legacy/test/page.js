/**
 * A fresh container for each test, and a way to watch an update of it from the inside.
 */
import { createWindow } from '../../compare/test/support/oracles.js';
import { record } from '../../lib/test/core/tracing.js';
import React from '../index';

/** Call inside `describe`. */
export function usePage() {
  const window = createWindow();
  const page = { window, container: null, show, watch };
  beforeEach(
    () => void (page.container = window.document.body.appendChild(window.document.createElement('div'))),
  );
  afterEach(() => {
    React.unmountComponentAtNode(page.container);
    page.container.remove();
  });
  after(() => window.close());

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
