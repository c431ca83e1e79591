/**
 * Reads exported traces with the parser of Chrome DevTools' performance panel.
 */
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { createProject, INSTALL } from '../../../test/package/project';
import { useLab } from './browser';

const PARSER = ['@paulirish/trace_engine@0.0.71', 'third-party-web@0.30.0'];

/** Prints each thread's flame chart, as the path of names down to each entry. */
const READER = `
import { analyzeTrace } from '@paulirish/trace_engine/analyze-trace.mjs';
const { Meta, Renderer } = (await analyzeTrace(process.argv[2])).parsedTrace.data;
const paths = ({ entry, children }, above) => [above + entry.name, ...children.flatMap((child) => paths(child, above + entry.name + ' > '))];
const threads = [...Renderer.processes.get(1).threads.values()].map(({ name, tree }) => [name, [...tree.roots].flatMap((root) => paths(root, ''))]);
console.log(JSON.stringify({ bounds: Meta.traceBounds, threads: Object.fromEntries(threads) }));
`;

describe('the exported trace, in DevTools’ parser', () => {
  const lab = useLab();
  let project;
  before(() => {
    project = createProject();
    project.run('npm', [...INSTALL, ...PARSER]);
    project.write('read.mjs', READER);
  });
  after(() => project.remove());

  const NESTED = {
    'first-look': {
      Stack: /^Step 2.* > receiveComponent li > _updateDOMChildren li > text "Owls: 3"/,
      Fiber: /^Step 2.* > render phase > beginWork Score > Score\.render$/,
    },
    reverse: {
      Stack: /^Step 2.* > updateChildren ul > move <li>/,
      Fiber: /^Step 2.* > render phase > beginWork ul > listItem$/,
    },
    'error-boundary': {
      Stack: /^Step 2.* > receiveComponent Boundary > throw Price$/,
      Fiber: /^Step 2[^>]* > mutation phase > remove <article>/,
    },
    'interrupted-render': { Stack: / > mountComponent Row > Row\.render$/, Fiber: /^Step 2[^>]* > yield$/ },
  };
  for (const [name, patterns] of Object.entries(NESTED)) {
    lab.it(`has every event of ${name} in the flame chart, inside its caller`, async (page) => {
      await lab.openBuiltIn(name);
      const [download] = await Promise.all([page.waitForEvent('download'), lab.click('Export trace')]);
      const file = await download.path();
      const events = JSON.parse(readFileSync(file, 'utf8')).traceEvents.filter(({ ph }) => ph !== 'M');
      const { bounds, threads } = JSON.parse(project.run('node', ['read.mjs', file]));

      expect(events.filter(({ ts }) => ts < bounds.min || ts > bounds.max)).to.deep.equal([]);
      Object.entries(patterns).forEach(([thread, pattern], index) => {
        const paths = threads[thread];
        expect(paths).to.have.length(events.filter(({ tid, ph }) => tid === index + 1 && ph !== 'E').length);
        expect(paths.filter((path) => !path.startsWith('Step '))).to.deep.equal([]);
        expect(paths.join('\n')).to.match(new RegExp(pattern, 'm'));
      });
    });
  }
});
