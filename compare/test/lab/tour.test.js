import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { findDefinition } from '../../lab/model/source-place';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

describe('the tour', () => {
  it('names only functions that are in the files that it links to', () => {
    const links = [...read('docs/tour.md').matchAll(/\]\(\.\.\/([\w/.-]+)\): ((?:`\w+`(?:, )?)+)/g)];
    const missing = links.flatMap(([, path, names]) =>
      names.match(/\w+/g).filter((name) => findDefinition(read(path), name) < 0),
    );
    expect(links.length).to.be.above(16);
    expect(missing).to.deep.equal([]);
  });
});
