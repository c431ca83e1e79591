import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect } from 'chai';
import { MAX_LINK_BYTES, readLink, writeLink } from '../../lab/model/link';

const stored = JSON.parse(readFileSync(new URL('fixtures/links-v1.json', import.meta.url), 'utf8'));
const plain = { name: 'a', code: 'x', moves: 'forward', view: 'steps', place: null };
const refusal = (promise) =>
  promise.then(
    () => 'it was accepted',
    (error) => error.message,
  );

describe('lab links', () => {
  for (const { fragment, link } of stored) {
    it(`opens the stored version 1 link to ${link.name}`, async () => {
      expect(await readLink(fragment)).to.deep.equal(link);
    });
  }

  it('carries any text unchanged, in characters that survive being pasted', async () => {
    const link = { ...plain, name: 'a&b=#c', code: '</script>\r\n\0 % + & 🌍'.repeat(500) };
    const fragment = await writeLink(link);
    expect(fragment).to.match(/^#[\w%&=.-]+$/);
    expect(await readLink(fragment)).to.deep.equal(link);
  });

  it('carries a level and a lesson, and needs no scenario', async () => {
    const link = { ...plain, name: '', code: null, view: 'lessons', level: 19, lesson: 'batching' };
    expect(await writeLink(link)).to.equal('#v=1&view=lessons&lesson=batching&level=19');
    expect(await readLink('#v=1&lesson=batching&level=19')).to.deep.equal(link);
  });

  it('finds no link in an address with no fragment', async () => {
    expect(await readLink('')).to.equal(null);
  });

  it('notices a link that was cut short, wherever the cut is', async () => {
    const { fragment } = stored[1];
    for (let end = fragment.indexOf('code=') + 5; end < fragment.length; end++) {
      expect(await refusal(readLink(fragment.slice(0, end))), `at ${end}`).to.include('cut short');
    }
  });

  it('says when a link is from a newer lab, or is not a lab link', async () => {
    expect(await refusal(readLink('#v=2&name=a'))).to.include('Update Twinfold');
    expect(await refusal(readLink('#heading'))).to.include('not a lab link');
  });

  it('falls back to the defaults for settings that it does not know', async () => {
    const link = await readLink('#v=1&name=a&moves=sideways&view=3d&at=-1.x&level=20&later=1');
    expect(link).to.deep.equal({ ...plain, code: null });
  });

  it('neither writes nor unpacks more than its limit', async () => {
    const code = ' '.repeat(MAX_LINK_BYTES + 1);
    expect(await refusal(writeLink({ ...plain, code }))).to.include('1 MB');
    expect(await refusal(readLink(`#v=1&code=${deflateSync(code).toString('base64url')}`))).to.include(
      '1 MB',
    );
  });
});
