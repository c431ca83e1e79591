/**
 * What the behaviour suite runs on: both engines, and real React 18 to show that the expectations are right.
 *
 * BEHAVIOUR_ENGINES picks others, as a comma-separated list of `legacy`, `fiber`, `react` and paths of
 * modules whose default export is an Engine.
 */
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadReact } from '../support/oracles.js';
import { evaluate, loadTwinfold } from '../support/twinfold.js';

const names = (process.env.BEHAVIOUR_ENGINES ?? 'legacy,fiber,react').split(',');

export const subjects = await Promise.all(
  names.map((name) => (name === 'react' ? realReact() : engine(name))),
);

/** Both engines at level 19, and React 19.2. */
export const subjects19 = names.flatMap((name) => {
  if (name === 'react') return realReact('19.2');
  return name === 'legacy' || name === 'fiber' ? engineAt19(name) : [];
});

function engineAt19(name) {
  return {
    name: `${name}@19`,
    real: false,
    stack: name === 'legacy',
    load(window) {
      const React = loadLevel19({ window, document: window.document });
      const renderToString = (element, options) =>
        React.server.renderToString(element, { engine: name, ...options });
      return { React, server: { ...React.server, renderToString } };
    },
    enter(React) {
      React.forgetWarnings();
      React.configure({ engine: name });
    },
    leave: (React) => React.configure({ engine: undefined, moves: undefined }),
  };
}

/** test/minified/ sets STAND_IN: to a UMD file, or to nothing for the source without its development code. */
function loadLevel19(globals) {
  const { STAND_IN } = process.env;
  const source = loadTwinfold(19, { globals, mode: STAND_IN === undefined ? 'development' : 'production' });
  const { act } = source.testUtils; // A production build has none of its own.
  if (!STAND_IN) return { ...source, act };
  const beside = (file) => evaluate(readFileSync(join(dirname(STAND_IN), file), 'utf8'), globals);
  return { ...source, ...beside('twinfold.19.min.js'), act, server: beside('twinfold.19.server.min.js') };
}

function realReact(version = 18) {
  return {
    name: `React ${version}`,
    real: true,
    stack: false,
    load(window) {
      const React = loadReact(version, window, { mode: 'development' });
      return { React, server: React.server };
    },
    enter() {},
    leave() {},
  };
}

async function engine(name) {
  const { default: React } = await import('../../entries/index');
  const strings = await import('../../entries/server');
  const { forgetWarnings } = await import('../../lib/warnings');
  const chosen = React.engines[name] ?? (await import(pathToFileURL(resolve(name)).href)).default;
  const markers = { engine: name === 'legacy' ? 'legacy' : 'fiber' };
  const server = {
    renderToString: (element, options) => strings.renderToString(element, { ...markers, ...options }),
    renderToStaticMarkup: strings.renderToStaticMarkup,
  };
  return {
    name: chosen.name,
    real: false,
    // An engine that never defers work is held to the stack engine's timing.
    stack: name === 'legacy' || !chosen.isIdle,
    load: () => ({ React, server }),
    enter() {
      forgetWarnings();
      React.configure({ engine: chosen });
    },
    leave: () => React.configure({ engine: undefined, moves: undefined }),
  };
}
