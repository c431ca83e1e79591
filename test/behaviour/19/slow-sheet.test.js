import { expect } from 'chai';
import { EventLoop } from '../../property/support/event-loop.js';
import { createWindow, loadReact } from '../../support/oracles.js';
import { loadTwinfold } from '../../support/twinfold.js';

describe('a style sheet that never loads', () => {
  for (const engine of ['React 19', 'fiber', 'legacy']) {
    it(`holds its content for a minute (${engine})`, async () => {
      const [window, loop] = [createWindow(), new EventLoop()];
      const globals = { ...loop.globals, window };
      window.setTimeout = globals.setTimeout;
      const React =
        engine === 'React 19'
          ? loadReact('19.2', window, { globals })
          : loadTwinfold(19, { mode: 'production', globals });
      React.setSchedulerHost?.({ now: globals.performance.now, post: globals.setImmediate });

      const h = React.createElement;
      const sheet = h('link', { rel: 'stylesheet', href: 'never.css', precedence: 'low' });
      const container = window.document.body.appendChild(window.document.createElement('main'));
      React.createRoot(container, { engine }).render(
        h(React.Suspense, { fallback: 'wait' }, sheet, 'content'),
      );
      await loop.settle();
      const shown = container.textContent;
      window.close();
      expect([shown, loop.time]).to.eql(['content', 60000]);
    });
  }
});
