import { expect } from 'chai';
import React from '../../entries/legacy';
import { usePage } from './page.js';

describe('_updateDOMProperties', () => {
  const page = usePage();

  /** Gives the names of the attributes that were written, in order. */
  function writes(before, after) {
    page.show(before);
    const observer = new page.window.MutationObserver(() => {});
    observer.observe(page.container, { attributes: true, subtree: true });
    page.show(after);
    return observer.takeRecords().map((record) => record.attributeName);
  }

  it('removes before it sets, and writes nothing that is the same', () => {
    expect(
      writes(<p lang="en" id="a" style={{ top: 1 }} />, <p title="b" lang="en" style={{ top: 1 }} />),
    ).to.deep.equal(['id', 'title']);
  });

  it('takes null and undefined as removal', () => {
    page.show(<p id="a" title="b" />);
    expect(page.show(<p id={null} title={undefined} />)).to.equal('<p data-reactroot=""></p>');
  });

  it('applies a style object that was changed in place', () => {
    const style = { top: 1, left: 1 };
    page.show(<p style={style} />);
    style.top = 2;
    delete style.left;
    page.show(<p style={style} />);
    expect(page.container.firstChild.style.cssText).to.equal('top: 2px;');
  });

  it('goes key by key, so a style that someone else set stays', () => {
    page.show(<p style={{ top: 1 }} />);
    page.container.firstChild.style.left = '5px';
    page.show(<p />);
    expect(page.container.firstChild.style.cssText).to.equal('left: 5px;');
  });

  it('puts, replaces and deletes listeners', () => {
    const heard = [];
    for (const name of [null, 'first', 'second', null]) {
      page.show(name ? <p onClick={() => heard.push(name)} /> : <p />);
      page.container.firstChild.click();
    }
    expect(heard).to.deep.equal(['first', 'second']);
  });

  it('gives a custom element its props as attributes', () => {
    page.show(<x-card size={1} open={false} />);
    expect(page.show(<x-card size={2} open />)).to.equal(
      '<x-card data-reactroot="" size="2" open="true"></x-card>',
    );
  });
});

describe('_updateDOMChildren', () => {
  const page = usePage();
  const kinds = {
    text: [{ children: 'text' }, 'text'],
    'inner HTML': [{ dangerouslySetInnerHTML: { __html: '<u>html</u>' } }, '<u>html</u>'],
    children: [{ children: <i /> }, '<i></i>'],
    nothing: [{}, ''],
  };

  for (const [name, [before]] of Object.entries(kinds)) {
    it(`goes from ${name} to each other kind of content`, () => {
      for (const [after, html] of Object.values(kinds)) {
        page.show(<p {...before} />);
        expect(page.show(<p {...after} />)).to.equal(`<p data-reactroot="">${html}</p>`);
      }
    });
  }

  it('clears the old text before a new child mounts', () => {
    let seen;
    const Witness = () => void (seen = page.container.textContent);
    page.show(<p>text</p>);
    page.show(
      <p>
        <Witness />
      </p>,
    );
    expect(seen).to.equal('');
  });
});
