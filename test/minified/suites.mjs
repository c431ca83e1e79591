/**
 * The behaviour, DOM and event suites, on a production build:
 *
 *   STAND_IN=dist/umd/twinfold.min.js BEHAVIOUR_ENGINES=legacy,fiber npx mocha test/minified/suites.mjs
 *
 * Level 19 and the servers are the files beside it. With an empty STAND_IN they run on the source with its
 * development code switched off. The suites are imported from here because mocha would `require` them, which goes
 * around the hook.
 */
import { readdirSync } from 'node:fs';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';

const SUITES = {
  '../behaviour/': /\.test\.jsx$/,
  '../behaviour/19/': /\.test\.jsx$/,
  '../../lib/test/dom/': /^(attributes|controls)\.test/,
  '../../lib/test/events/': /\.test\.js$/,
  '../../lib/test/classic/': /^create-class\.test/,
};

const client = process.env.STAND_IN && pathToFileURL(process.env.STAND_IN).href;
const server = client && new URL('twinfold.server.min.js', client).href;
register('./stand-in.js', import.meta.url, { data: { client, server } });

if (client) expect((await import('../../entries/index')).default).to.equal((await import(client)).default);

// The test utilities are not in the UMD files, and the source's cannot reach into another copy.
beforeEach(function () {
  if (this.currentTest.parent.title === 'Simulate') this.skip();
});

for (const [folder, pattern] of Object.entries(SUITES)) {
  const files = readdirSync(new URL(folder, import.meta.url)).filter((name) => pattern.test(name));
  expect(files, folder).to.have.length.above(0);
  for (const file of files) await import(folder + file);
}
