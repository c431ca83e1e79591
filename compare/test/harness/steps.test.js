import { expect } from 'chai';
import { formatReport, InputError } from '../../index';
import { lastHtml, thrownBy, useProject } from './support';

const scenario = (steps, preamble = '', fields = '') =>
  `import React, { useEffect, useState } from 'react';\n${preamble}\nexport default { ${fields} steps: [${steps}] };`;
const IS_LEGACY = "const isLegacy = () => !!document.querySelector('[data-reactroot]');";
const ESCAPES = String.raw`\x1b[2J\x9b1A\r\x07\u202e`;

describe('running steps', function () {
  this.timeout(120_000);
  const project = useProject();
  const failuresOf = ({ failures }) => failures.map(({ engine, step }) => `${engine} ${step}`);
  let reports;

  before(async () => {
    reports = await project.compareFiles(
      {
        'throws.jsx': scenario(
          "<p />, () => { throw new Error('boom'); }, <b />",
          '',
          "differs: 'no excuse',",
        ),
        'render.jsx': scenario('<Bad />', "const Bad = () => { throw new TypeError('in render'); };"),
        'handler.jsx': scenario(
          "<a onClick={() => { throw 'a string'; }} />, ({ container }) => container.firstChild.click()",
        ),
        'rejects.jsx': scenario("() => { Promise.reject(new Error('nobody listens')); }"),
        'stalls.jsx': scenario('<p />, () => new Promise(() => {})'),
        'component.jsx': scenario('App', 'const App = () => <p />;'),
        'one.jsx': scenario("<p />, () => { if (isLegacy()) throw new Error('only here'); }", IS_LEGACY),
        'chain.jsx': scenario(
          '<Chain />',
          'function Chain() { const [n, set] = useState(0); useEffect(() => { if (n < 5) setTimeout(() => set(n + 1)); }); return n; }',
        ),
        'animation.jsx': scenario(
          '<p />, function frame() { requestAnimationFrame(frame); setInterval(() => {}, 5); }',
        ),
        'portal.jsx': scenario('<p />, () => document.body.append(String(isLegacy()))', IS_LEGACY),
        'field.jsx': scenario(
          '<input />, ({ container }) => { container.firstChild.value = isLegacy(); }',
          IS_LEGACY,
        ),
        'keys.jsx': scenario(
          '<ul><li /><li /></ul>, <List />',
          'const Row = () => <li />; const List = () => <ol><Row /><Row />{[1, 2].map(() => <Row />)}</ol>;',
        ),
        'static.jsx': scenario(
          '<List />',
          'const Row = () => <li />; const List = () => <ol><Row /><li><Row /></li></ol>;',
        ),
        'escapes.jsx': scenario(
          '<Odd text={odd} />, () => { document.body.append(odd + isLegacy()); }, () => { throw new Error(odd); }',
          `${IS_LEGACY} const odd = '${ESCAPES}'; const Odd = ({ text }) => (console.log(odd), <p key={odd} title={text}>{text}</p>); Odd.displayName = odd;`,
          'name: odd, about: odd, differs: odd,',
        ),
      },
      { trace: true },
    );
  });

  it('reports a step that throws with its engine, number and line, and stops there', () => {
    const { throws } = reports;
    expect(failuresOf(throws)).to.eql(['legacy 2', 'fiber 2']);
    expect(throws.failures[0].message).to.match(/^Error: boom \(.*throws\.jsx:3\)$/);
    expect(throws.steps.map(({ same }) => same)).to.eql([true, false]);
    expect(throws).to.include({ same: false, ok: false });
  });

  const failing = {
    render: ['an error in render', 1, 'TypeError: in render'],
    handler: ['a value thrown by an event handler', 2, "'a string' was thrown"],
    rejects: ['a rejection that nobody handles', 1, 'nobody listens'],
    stalls: ['a promise that nothing can resolve', 2, 'never settles'],
    component: ['a component given in place of an element', 1, 'steps: [<App />]'],
  };
  for (const [name, [cause, step, message]] of Object.entries(failing)) {
    it(`fails on ${cause}`, () => {
      expect(failuresOf(reports[name])).to.eql([`legacy ${step}`, `fiber ${step}`]);
      for (const failure of reports[name].failures) expect(failure.message).to.include(message);
    });
  }

  it('blames only the engine that failed', () => expect(failuresOf(reports.one)).to.eql(['legacy 2']));
  it('waits for a chain of effects and zero-delay timers', () =>
    expect(lastHtml(reports.chain)).to.eql(['5', '5']));
  it('does not wait for an animation to end', () => expect(reports.animation.ok).to.equal(true));

  it('notices a difference outside the container, or in what a control holds', () => {
    for (const report of [reports.portal, reports.field]) {
      expect(report.steps.map(({ same }) => same)).to.eql([true, false]);
      expect(report).to.deep.include({ ok: false, failures: [] });
    }
  });

  it('passes on a warning about keys, and causes none itself', () => {
    const counts = ({ steps }) =>
      steps.map(({ engines }) => engines.fiber.console.filter((line) => /key/.test(line)).length);
    expect(counts(reports.keys)).to.eql([0, 1]);
    expect(counts(reports.static)).to.eql([0]);
  });

  it('prints no control character that came from a scenario', () => {
    const report = { engines: ['legacy', 'fiber'], scenarios: [reports.escapes] };
    for (const summary of [false, true]) {
      const text = formatReport(report, { summary });
      expect(text.replaceAll('\n', '')).not.to.match(/[\p{Cc}\u202e]/u);
      expect(text).to.include('\\u001b[2J\\u009b1A');
    }
  });

  it('stops an endless loop or wait at the time limit, and still runs the next scenario', async () => {
    const { loop, wait, next } = await project.compareFiles(
      {
        'loop.jsx': scenario('<p />, <Spin />', 'const Spin = () => { for (;;); };'),
        'wait.jsx': scenario('() => new Promise(() => setInterval(() => {}, 100))'),
        'next.jsx': scenario('<p />'),
      },
      { timeout: 3 },
    );
    expect(failuresOf(loop)).to.eql(['legacy 2', 'fiber 2']);
    expect(loop.failures[0].message).to.include('time limit of 3 s');
    expect(loop.steps[0].engines.fiber.html).to.equal('<p></p>');
    expect(failuresOf(wait)).to.eql(['legacy 1', 'fiber 1']);
    expect(next.ok).to.equal(true);
  });

  it('calls a file that loads on no engine bad input', async () => {
    const error = await thrownBy(project.compareFiles({ 'top.jsx': '\nmissing();' }));
    expect(error).to.be.instanceOf(InputError);
    expect(error.message).to.match(
      /failed to load\. ReferenceError: missing is not defined \(.*top\.jsx:2\)/,
    );
  });
});
