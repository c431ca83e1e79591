import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { ENTRY_SOURCES } from '../entries.mjs';
import { fromTop } from '../sources.mjs';
import { filesFromTable } from '../write-entries.mjs';

describe('the table of entry points', () => {
  it('is what entries/ and the exports map were written from', async () => {
    for (const [path, text] of await filesFromTable()) {
      expect(readFileSync(fromTop(path), 'utf8'), `${path} needs "npm run entries"`).to.equal(text);
    }
  });

  it('has a row for every file in entries/', () => {
    const files = readdirSync(fromTop('entries'), { recursive: true }).filter((name) => name.endsWith('.ts'));
    expect(files.map((name) => `entries/${name.replaceAll('\\', '/')}`)).to.have.members(ENTRY_SOURCES);
  });
});
