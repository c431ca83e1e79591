/**
 * A fresh container for each test, and a way to watch one synchronous render of it from the inside.
 */
import { createWindow } from '../../compare/test/support/oracles.js';
import { record } from '../../lib/test/core/tracing.js';
import React from '../index';

/** Call inside `describe`. */
export function usePage() {
  const window = createWindow();
  const page = { window, container: null, show, update };
  beforeEach(
    () => void (page.container = window.document.body.appendChild(window.document.createElement('div'))),
  );
  afterEach(() => {
    React.unmountComponentAtNode(page.container);
    page.container.remove();
  });
  after(() => window.close());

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
