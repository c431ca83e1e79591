import { expect } from 'chai';
import { formatReport } from '../../index';
import { judgeScenario } from '../../report/judge';
import { printableJson } from '../../report/text';
import { emptyRecord } from '../../run/journal';

function linesFor(left, right, options) {
  const run = (engine, record) => ({
    engine,
    outline: { labels: ['a step'] },
    records: [{ ...emptyRecord(), ...record }],
  });
  const scenarios = [judgeScenario('sample', [run('left', left), run('right', right)])];
  return formatReport({ engines: ['left', 'right'], scenarios }, options).split('\n');
}

const changed = (lines) =>
  lines.filter((line) => /^ {4}[-+] /.test(line)).map((line) => line.trim().replace(/ +/g, ' '));
const list = (items) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
const numbers = (length) => Array.from({ length }, (_, index) => String(index));

describe('the text report', () => {
  it('shows only the lines that differ in a long page', () => {
    const rows = numbers(5000);
    const lines = linesFor({ html: list(rows) }, { html: list(rows.with(3000, 'new').toSpliced(3010, 1)) });
    expect(changed(lines)).to.eql(['- <li>3000</li>', '+ <li>new</li>', '- <li>3010</li>']);
    expect(lines.length).to.be.below(25);
  });

  it('shows a difference at the end of a long line', () => {
    const [a, b] = changed(
      linesFor({ html: `<p>${'x'.repeat(500)}a</p>` }, { html: `<p>${'x'.repeat(500)}b</p>` }),
    );
    expect([a.slice(-6), b.slice(-6)]).to.eql(['xa</p>', 'xb</p>']);
  });

  it('marks the first lifecycle call that differs, however late it comes', () => {
    const calls = numbers(300).map((index) => `Row${index}.render`);
    const lines = linesFor(
      { lifecycle: [...calls, 'A.render', 'B.render'] },
      { lifecycle: [...calls, 'B.render', 'A.render'] },
    );
    const marked = lines.filter((line) => line.startsWith('  > '));
    expect(marked).to.have.length(1);
    expect(marked[0]).to.match(/A\.render +B\.render +← first difference/);
  });

  it('keeps to the width of the terminal', () => {
    const long = (letter) => ({
      html: `<p title="${letter.repeat(200)}"></p>`,
      lifecycle: [letter.repeat(200)],
      console: ['word '.repeat(99)],
    });
    for (const line of linesFor(long('a'), long('b'), { width: 80 }))
      expect(line.length, line).to.be.at.most(80);
  });

  it('uses colour only when asked to', () => {
    expect(linesFor({}, {}).join()).not.to.include('\x1b');
    expect(linesFor({}, {}, { color: true }).join()).to.include('\x1b[32m✓ Same DOM');
  });
});

describe('the JSON report', () => {
  it('escapes the control characters that JSON allows, and parses to the same text', () => {
    const text = '\x9b2J\x7f\u202e\n';
    expect(printableJson(text)).to.equal('"\\u009b2J\\u007f\\u202e\\n"');
    expect(JSON.parse(printableJson(text))).to.equal(text);
  });
});
