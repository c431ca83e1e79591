// Installs nothing, but explores whole apps, which takes too long for `npm test`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { explore } from '../../index';
import { useProject } from '../harness/support';
import { BUGS, installLibraries, plant, restoreApps } from './planted';

const REACTS = ['react-15', 'react-18'];

describe('exploring apps with planted migration bugs', function () {
  this.timeout(600_000);
  const project = useProject();
  before(() => installLibraries(project));
  // The budget of gestures decides, however busy the machine is.
  const run = (app, options) => explore(app, { cwd: project.folder, timeout: 60, seconds: 500, ...options });

  const cases = [...Object.keys(BUGS).map((name) => [name]), ['stateRead', REACTS], ['mountOrder', REACTS]];
  for (const [name, engines] of cases) {
    it(`finds, shrinks, explains and saves ${name} on ${engines ?? 'legacy,fiber'}`, async () => {
      const bug = BUGS[name];
      const { app, place } = plant(project, bug);
      const save = `found/${name}.js`;
      const { finding } = (await run(app, { engines, save, overwrite: true })).exploration;
      expect(finding.gestures).to.have.length(bug.gestures);
      const { places } = finding.causes.find(({ kind }) => kind === bug.cause);
      expect(
        places.some((each) => each.endsWith(place)),
        `${place} in ${places}`,
      ).to.equal(true);

      // The shop's footer shows performance.now(), which a plain comparison does not leave out.
      const main = 'shop/src/main.jsx';
      project.write({
        [main]: readFileSync(join(project.folder, main), 'utf8').replace('performance.now()', 'Date.now()'),
      });
      const { steps } = (await project.compare(save, { engines })).scenarios[0];
      expect(steps.map(({ same }) => same)).to.eql([...Array(bug.gestures).fill(true), false]);
    });
  }

  for (const [app, engines] of [['shop'], ['tracker'], ['notes'], ['tracker', REACTS], ['notes', REACTS]]) {
    it(`finds nothing in the mended ${app} on ${engines ?? 'legacy,fiber'}`, async () => {
      restoreApps(project);
      const { ok, exploration } = await run(app, { engines, gestures: 300 });
      expect(exploration.finding).to.equal(undefined);
      expect([ok, exploration.reached.gestures, exploration.errors]).to.eql([true, 300, []]);
    });
  }
});
