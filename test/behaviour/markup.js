/**
 * Runs one group of hydration tests on every kind of markup that a subject has to read.
 */
import { loadReact } from '../support/oracles.js';
import { behaviour } from './suite.js';

export function hydrationBehaviour(title, define) {
  behaviour(title, (tools) => {
    const { React, page, act, hydrateRoot, log } = tools;
    const elements = () => [...page.container.querySelectorAll('*')];
    const onRecoverableError = () => log('recovered');
    const adopt = (element, options) =>
      act(() => (page.root = hydrateRoot(page.container, element, { onRecoverableError, ...options })));

    for (const [writer, write] of Object.entries(listWriters(tools))) {
      /** `draw` takes the React to draw with, since hooks belong to one copy. Returns the server's elements. */
      const serve = (draw, options) => {
        page.container.innerHTML = write(draw, React, options);
        return elements();
      };
      describe(`of ${writer}`, () => define({ ...tools, elements, adopt, serve, write, onRecoverableError }));
    }
  });
}

/** Real React reads only its own markup. An engine reads its own, the other engine's and React's. */
function listWriters({ server, real, window }) {
  const own = (engine) => (draw, React, options) =>
    server.renderToString(draw(React), { ...options, engine });
  if (real) return { 'its own markup': own() };
  let oracle;
  return {
    'legacy markup': own('legacy'),
    'fiber markup': own('fiber'),
    'React 18’s markup'(draw, _, options) {
      oracle ??= loadReact(18, window);
      return oracle.server.renderToString(draw(oracle), options);
    },
  };
}
