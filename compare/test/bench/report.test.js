import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { formatSvg } from '../../bench/report/chart';
import { chooseOutputs } from '../../bench/report/files';
import { formatHtml } from '../../bench/report/html';
import { formatMarkdown } from '../../bench/report/markdown';
import { summarize } from '../../bench/report/summary';
import { formatSummary, formatWorkload } from '../../bench/report/terminal';
import { createTerminal } from '../../report/text';

/** A time is a mean with a margin of 5%, or else a result as it stands. */
function workload(id, times, rest) {
  const timing = (mean) => ({
    mean,
    margin: mean / 20,
    opsPerSecond: 1000 / mean,
    iterations: 1,
    samples: [],
  });
  const result = (time) =>
    time.status ? time : { status: 'measured', script: timing(time), withLayout: null };
  const results = Object.fromEntries(Object.entries(times).map(([name, time]) => [name, result(time)]));
  return { id, title: id, group: 'table', inMean: true, results, ...rest };
}

function reportOf(workloads, rest) {
  const kindOf = (id) => /^(legacy|fiber)/.exec(id)?.[0] ?? (id === 'dom' ? 'floor' : 'peer');
  return summarize({
    version: 1,
    date: '2020-01-01T00:00:00.000Z',
    environment: { host: 'Chromium', hostVersion: '1', node: '20', cpu: 'Abacus', cores: 2, system: 'Linux' },
    seconds: 1,
    renderers: Object.keys(workloads[0].results).map((id) => ({
      id,
      label: id,
      kind: kindOf(id),
      version: '1',
    })),
    workloads,
    heap: null,
    transition: null,
    ...rest,
  });
}

const targetsOf = ({ targets }) =>
  targets.map(({ name, value, met }) => [name, Number(value.toFixed(3)), met]);
const terminal = createTerminal();

describe('the benchmark targets', () => {
  it('compares geometric means, of the workloads that count', () => {
    const report = reportOf([
      workload('a', { legacy: 1, 'react-15': 10 }),
      workload('b', { legacy: 16, 'react-15': 10 }),
      workload('c', { legacy: 9, 'react-15': 10 }, { inMean: false }),
    ]);
    expect(targetsOf(report)).to.eql([
      ['legacy / react-15', 0.4, true],
      ['legacy / react-15, worst: b', 1.6, false],
    ]);
  });

  it('lets one workload be slower within the margin', () => {
    const report = reportOf([workload('a', { fiber: 10.5, 'react-18': 10 })]);
    expect(targetsOf(report)[1]).to.eql(['fiber / react-18, worst: a', 1.05, true]);
  });

  it('does not let a noisy workload hide one that is clearly slower', () => {
    const noisy = { status: 'measured', script: { mean: 30, margin: 25 }, withLayout: null };
    const report = reportOf([
      workload('a', { fiber: noisy, 'react-18': 10 }),
      workload('b', { fiber: 12, 'react-18': 10 }),
    ]);
    expect(targetsOf(report)[1]).to.eql(['fiber / react-18, worst: b', 1.2, false]);
  });

  it('holds both minimal engines against Preact, and the faster one against Inferno', () => {
    const times = { 'legacy-minimal': 8, 'fiber-minimal': 6, preact: 10, inferno: 5 };
    expect(targetsOf(reportOf([workload('a', times)]))).to.eql([
      ['legacy-minimal / preact', 0.8, false],
      ['fiber-minimal / preact', 0.6, true],
      ['fiber-minimal / inferno', 1.2, true],
    ]);
  });

  it('judges the heap and the longest slice', () => {
    const heap = {
      fiber: { status: 'measured', bytes: 900 },
      'react-18': { status: 'measured', bytes: 1000 },
    };
    const transition = { fiber: { status: 'measured', longestSlice: 5 } };
    const report = reportOf([workload('a', { fiber: 1, 'react-18': 2 })], { heap, transition });
    expect(targetsOf(report).slice(-2)).to.eql([
      ['fiber / react-18, heap', 0.9, false],
      ["fiber's longest render slice", 5, true],
    ]);
  });

  it('gives no mean to a renderer that missed a workload', () => {
    const failed = { status: 'failed', error: 'No' };
    const report = reportOf([
      workload('a', { legacy: 1, fiber: 1 }),
      workload('b', { legacy: 4, fiber: failed }),
    ]);
    expect([report.means.legacy.script.mean, report.means.fiber.script]).to.eql([2, null]);
  });
});

describe('the benchmark reports', () => {
  it('gives ops/s, margins and ratios to the fastest renderer, which the floor is not', () => {
    const report = reportOf([workload('swap', { legacy: 10, fiber: 10.5, preact: 20, dom: 1 })]);
    expect(
      formatWorkload(report, report.workloads[0], terminal).trim().replace(/ +/g, ' ').split('\n'),
    ).to.eql([
      'swap legacy 10.0 ms ±5% 100 fastest',
      ' fiber 10.5 ms ±5% 95.2 1.05× no clear difference',
      ' preact 20.0 ms ±5% 50.0 2.00×',
      ' dom 1.00 ms ±5% 1,000 0.10×',
    ]);
  });

  it('gives each engine its ratio to each peer, and no verdict on it', () => {
    const report = reportOf([workload('a', { legacy: 9, fiber: 5, 'react-15': 10, 'react-18': 20, dom: 1 })]);
    const printed = formatSummary(report, terminal).replace(/ +/g, ' ');
    expect(printed).to.include(
      'Renderer react-15 react-18\nlegacy 0.90 ±0.06 0.45 ±0.03\nfiber 0.50 ±0.04 0.25 ±0.02',
    );
    for (const text of [printed, formatMarkdown(report), formatHtml(report)]) {
      expect(text).not.to.match(/\b(targets?|met|missed)\b/i);
    }
  });

  it('quotes the app group first, with a mean of its own that skips what nobody could run', () => {
    const app = { group: 'app', inMean: false };
    const report = reportOf([
      workload('a', { fiber: 1, 'react-18': 4 }, app),
      workload('b', { fiber: 4, 'react-18': 4 }, app),
      workload('library', { fiber: { status: 'unsupported' }, 'react-18': { status: 'unsupported' } }, app),
      workload('swap', { fiber: 7, 'react-18': 7 }),
    ]);
    expect(report.appMeans.fiber.script.mean).to.equal(2);
    expect(report.means.fiber.script.mean).to.be.closeTo(7, 1e-9);
    expect(formatMarkdown(report).match(/(?<=^### ).*/gm)).to.eql([
      'Apps: geometric mean',
      'Apps: script time, against others',
      'Table: geometric mean',
      'Table: script time, against others',
      'Script time',
    ]);
  });

  it("counts a control's false differences, in a block of its own", () => {
    const fiber = { id: 'fiber', label: 'fiber', kind: 'fiber', version: '1' };
    const report = reportOf(
      [workload('a', { fiber: 10, again: 10.5 }), workload('b', { fiber: 10, again: 12 })],
      { renderers: [fiber, { ...fiber, id: 'again', copyOf: 'fiber' }] },
    );
    expect(report.control).to.eql({ compared: 2, differing: ['b'] });
    expect(formatMarkdown(report)).to.match(/^<!-- bench control -->[^]*\| fiber +\| +2 \| +1 \| b /);
  });

  it('gives the growth from the smallest size to the largest', () => {
    const report = reportOf([
      workload('grow-prepend-1k', { fiber: 2, 'react-18': 2 }),
      workload('grow-prepend-100k', { fiber: 240, 'react-18': { status: 'timed-out', error: 'Stopped.' } }),
    ]);
    expect(formatSummary(report, terminal)).to.match(/Renderer +prepend\nfiber +120×\nreact-18 +timed out/);
  });

  it('draws bars in proportion, in an SVG that parses', () => {
    const svg = formatSvg(reportOf([workload('a', { legacy: 10, fiber: 5 })]));
    const { document } = new JSDOM(svg, { contentType: 'image/svg+xml' }).window;
    const width = (kind) => Number(document.querySelector(`rect.${kind}`).getAttribute('width'));
    expect(width('legacy') / width('fiber')).to.be.closeTo(2, 0.02);
    expect(document.querySelectorAll('.whisker')).to.have.length(2);
  });

  it("keeps a scenario's name and error as text in every format", () => {
    const text = '<img src=x> "a" | b \x1b[2J';
    const times = { legacy: 1, fiber: { status: 'failed', error: text } };
    const report = reportOf([workload('a', times, { title: text, inMean: false })]);
    const page = new JSDOM(formatHtml(report)).window.document;
    expect(page.querySelector('img')).to.equal(null);
    expect(page.querySelector('li').textContent).to.include('on fiber: <img src=x> "a" | b');
    const chart = new JSDOM(formatSvg(report), { contentType: 'image/svg+xml' }).window.document;
    expect(chart.querySelector('.title').textContent).to.include('<img src=x> "a"');
    expect(formatMarkdown(report)).to.include('| \\<img src=x> "a" \\| b').and.not.include('\x1b');
    const printed = formatWorkload(report, report.workloads[0], terminal) + formatSummary(report, terminal);
    expect(printed).to.include('\\u001b[2J').and.not.include('\x1b');
  });

  it('refreshes its own block of a Markdown page, and keeps the prose and the growth block', () => {
    const standard = (time) => reportOf([workload('swap', { legacy: time })]);
    const growth = reportOf([workload('grow', { legacy: 7 }, { group: 'growth', inMean: false })]);
    const page = `${formatMarkdown(growth, formatMarkdown(standard(1), '# Before\n'))}\nAfter\n`;
    expect(page).to.match(
      /^# Before\n\n<!-- bench -->[^]*1\.00 ms[^]*<!-- bench growth -->[^]*7\.00 ms[^]*After\n$/,
    );
    expect(formatMarkdown(standard(2), page)).to.equal(page.replaceAll('1.00 ms', '2.00 ms'));
  });
});

describe('the encoding of a Markdown page', () => {
  const report = reportOf([workload('swap', { legacy: 1 })]);
  let folder, markdown;
  before(() => (markdown = join((folder = mkdtempSync(join(tmpdir(), 'twinfold-page-'))), 'page.md')));
  after(() => rmSync(folder, { recursive: true }));

  const inCodePage = (text) => Buffer.from(text.replaceAll('±', '&#177;'), 'latin1');
  const pages = {
    'UTF-8': ['\uFEFFcafé', (text) => Buffer.from(text)],
    'Windows-1252': ['caf\xE9 \x80\xA0', inCodePage],
    'ISO-2022-JP': ['\x1B$BF|K\\\x1B(B', inCodePage],
    'UTF-16LE': ['\uFEFFcafé', (text) => Buffer.from(text, 'utf16le')],
    'UTF-16BE': ['\uFEFFcafé', (text) => Buffer.from(text, 'utf16le').swap16()],
  };
  for (const [name, [prose, encode]] of Object.entries(pages)) {
    it(`stays ${name}, when the tables are added and when they are refreshed`, () => {
      writeFileSync(markdown, encode(prose));
      for (let run = 0; run < 2; run++) {
        chooseOutputs({ markdown })[0].write(report);
        expect(readFileSync(markdown)).to.deep.equal(encode(`${prose}\n\n${formatMarkdown(report)}`));
      }
    });
  }

  it('is refused before the run if it cannot be told', () => {
    writeFileSync(markdown, Buffer.from('no mark', 'utf16le'));
    expect(() => chooseOutputs({ markdown })).to.throw(/page\.md: its encoding is not known/);
  });
});
