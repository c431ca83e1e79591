import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { LESSONS } from '../../explore/causes';
import { differingPlaces } from '../../explore/facts';
import { shrink } from '../../explore/shrink';
import { explore, InputError } from '../../index';
import { packageRoot } from '../../paths';
import { thrownBy, useProject } from '../harness/support';

describe('exploring', () => {
  const project = useProject();
  const page = (html, ...fields) => ({ html, outsideHtml: '', fields });

  it('keeps a noisy number apart from its neighbour in the same text', () => {
    const noise = differingPlaces(page('<p>3 rows in 1.5 ms</p>'), page('<p>3 rows in 20.25 ms</p>'));
    const found = differingPlaces(page('<p>3 rows in 1.5 ms</p>'), page('<p>4 rows in 7 ms</p>'));
    expect([noise.length, found.length]).to.eql([1, 2]);
    expect(found).to.include(noise[0]);
  });

  it('sees order, attributes, styles and what fields hold, but not how a React echoes those', () => {
    const differs = (a, b) => differingPlaces(a, b).length > 0;
    expect(differs(page('<a></a><b></b>'), page('<b></b><a></a>'))).to.equal(true);
    expect(differs(page('<a title="x"></a>'), page('<a></a>'))).to.equal(true);
    expect(differs(page('<a style="top: 1px;"></a>'), page('<a style="top: 2px;"></a>'))).to.equal(true);
    expect(differs(page('<input>', 'input value="a"'), page('<input>', 'input value="b"'))).to.equal(true);
    expect(differs(page('<input style="" value="">'), page('<input>'))).to.equal(false);
    const box = page('<input checked="" type="checkbox">');
    expect(differs(page('<input type="checkbox" value="on">'), box)).to.equal(false);
  });

  it('shrinks past gestures that can only be left out together', async () => {
    const check = async (gestures) =>
      /a.*b.*c/.test(gestures.join('')) && gestures.includes('(') === gestures.includes(')') && { gestures };
    const { found } = await shrink({ gestures: [...'xx(ayyyb)zzc'] }, check, () => false);
    expect(found.gestures.join('')).to.equal('abc');
  });

  it('links each cause to a heading of the tour', () => {
    const headings = readFileSync(join(packageRoot, 'docs/tour.md'), 'utf8').match(/(?<=^## ).*/gm);
    const links = headings.map(
      (text) => `docs/tour.md#${text.toLowerCase().replace(/[.,]/g, '').replaceAll(' ', '-')}`,
    );
    expect(links).to.include.members(Object.values(LESSONS));
  });

  it('refuses bad input before it explores, and leaves an existing file alone', async () => {
    project.write({ 'app.jsx': 'export default () => <p />;', 'kept.js': 'mine' });
    for (const [options, words] of [
      [{ save: 'kept.js' }, 'already exists'],
      [{ save: 'app.jsx', overwrite: true }, 'being explored'],
      [{ save: 'kept.js/found.js' }, 'not a folder'],
      [{ save: 'found.txt' }, 'a scenario is a .js'],
      [{ seed: NaN }, 'seed must be'],
      [{ gestures: 0 }, 'budget of gestures'],
      [{ seconds: -1 }, 'budget of seconds'],
    ]) {
      const error = await thrownBy(explore('app.jsx', { cwd: project.folder, ...options }));
      expect(error).to.be.instanceOf(InputError).with.property('message').that.includes(words);
    }
    expect(readFileSync(join(project.folder, 'kept.js'), 'utf8')).to.equal('mine');
  });
});
