import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { CUES } from '../../lab/model/cues';
import { findDefinition } from '../../lab/model/source-place';
import { readPhrases, readTour } from '../../lab/model/tour';
import { BUILT_INS } from '../../load/catalog';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

describe('the tour', () => {
  const lessons = readTour(read('docs/tour.md'));

  it('has a built-in scenario for each lesson, and a cue for each choice', () => {
    expect(BUILT_INS).to.include.keys(lessons.map(({ scenario }) => scenario));
    expect(lessons.map(({ id, choices }) => [id, choices.length])).to.deep.equal(
      Object.entries(CUES).map(([id, { choices }]) => [id, choices.length]),
    );
  });

  it('uses no Markdown that the lab would show as it is', () => {
    const texts = lessons.flatMap((lesson) =>
      ['before', 'question', 'choices', 'after', 'reading'].flatMap((part) => lesson[part]),
    );
    const plain = texts.flatMap(readPhrases).filter(({ kind }) => kind !== 'code');
    expect(plain.filter(({ text }) => /[`*_[<|#]|^- /m.test(text))).to.deep.equal([]);
  });

  it('names the lesson that lacks a part', () => {
    const spoiled = read('docs/tour.md').replace('Run **batching**', 'See **batching**');
    expect(() => readTour(spoiled)).to.throw('"5. Batching" lacks a part');
  });

  it('names only functions that are in the files that it links to', () => {
    const links = [...read('docs/tour.md').matchAll(/\]\(\.\.\/([\w/.-]+)\): ((?:`\w+`(?:, )?)+)/g)];
    const missing = links.flatMap(([, path, names]) =>
      names.match(/\w+/g).filter((name) => findDefinition(read(path), name) < 0),
    );
    expect(links.length).to.be.above(16);
    expect(missing).to.deep.equal([]);
  });
});
