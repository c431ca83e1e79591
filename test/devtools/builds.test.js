import { readFileSync } from 'node:fs';
import { expect } from 'chai';

const bundle = (name) => readFileSync(new URL(`../../dist/umd/${name}`, import.meta.url), 'utf8');

describe('the developer tools', () => {
  for (const mark of ['__REACT_DEVTOOLS_GLOBAL_HOOK__', 'didCommit', 'remount']) {
    it(`leave ${mark} in development builds only`, () => {
      expect(bundle('twinfold.js').includes(mark)).to.equal(true);
      expect(bundle('twinfold.min.js').includes(mark)).to.equal(false);
    });
  }
});
