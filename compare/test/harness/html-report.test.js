import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { checkHtmlFile, writeHtmlFile } from '../../cli/html-file';
import { formatHtmlReport, InputError } from '../../index';
import { emptyRecord } from '../../run/journal';
import { useProject } from './support';

function reportOf(left, right, text = 'plain') {
  const record = (html) => ({ ...emptyRecord(), html, console: [text], lifecycle: [text], refused: [text] });
  const steps = [{ label: text, same: false, engines: { [text]: record(left), b: record(right) } }];
  const scenario = { name: text, about: text, differs: text, same: false, ok: true, failures: [], steps };
  return { version: 1, ok: true, engines: [text, 'b'], moves: 'forward', scenarios: [scenario] };
}
const textsOf = (html, selector) =>
  Array.from(JSDOM.fragment(html).querySelectorAll(selector), (node) => node.textContent.trim());

describe('the HTML report', () => {
  const project = useProject();

  it('marks the nodes that differ, and the words in them', () => {
    const html = formatHtmlReport(
      reportOf('<ul><li>a</li><li>Total 1</li></ul>', '<ul><li>a</li><li>Total 2</li><li>c</li></ul>'),
    );
    expect(textsOf(html, 'mark')).to.eql(['<li>Total 1</li>', '<li>Total 2</li>', '<li>c</li>']);
    expect(textsOf(html, 'mark b')).to.eql(['1', '2']);
  });

  it('shows a long page around its difference', () => {
    const rows = (last) => `${'<p>row</p>'.repeat(5000)}<p>${last}</p>`;
    const html = formatHtmlReport(reportOf(rows('a'), rows('b')));
    expect(textsOf(html, 'mark')).to.eql(['<p>a</p>', '<p>b</p>']);
    expect(textsOf(html, '.page i')[0]).to.equal('… 4992 lines');
  });

  it('keeps all text as text', () => {
    const text = '</pre><img src=x><script>1</script>';
    const html = formatHtmlReport(reportOf(text, '<img src="y">', text), text);
    expect(textsOf(html, 'img, script')).to.eql([]);
    expect(textsOf(html, '.finding')).to.eql([text]);
  });

  it('replaces an earlier report, and neither a page nor a scenario', () => {
    const mine = project.write({ 'index.html': '<p>mine', 'a.jsx': 'mine' });
    for (const file of mine) expect(() => checkHtmlFile(file)).to.throw(InputError, file);
    const file = `${project.folder}/out/report.html`;
    for (const word of ['first', 'second']) writeHtmlFile(file, formatHtmlReport(reportOf(word, '')));
    expect(readFileSync(file, 'utf8')).to.include('second');
  });
});
