/**
 * A fresh container for each test.
 */
import { createWindow } from '../../../test/support/oracles.js';

/** Call inside `describe`. `React` is the entry point whose roots are unmounted afterwards. */
export function useContainer(React) {
  const window = createWindow();
  const page = { window, container: null };
  beforeEach(
    () => void (page.container = window.document.body.appendChild(window.document.createElement('div'))),
  );
  afterEach(() => {
    React.unmountComponentAtNode(page.container);
    page.container.remove();
  });
  after(() => window.close());
  return page;
}
