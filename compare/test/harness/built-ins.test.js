import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { compare, formatReport, listScenarios } from '../../index';
import { packageRoot, scenariosFolder } from '../../paths';
import { nonZero } from './support';

const NEEDS_REACT_19 = ['optimistic-action', 'use', 'activity'];
const NEEDS_REACT_18 = [
  'first-look',
  'effect-dependency',
  'context-past-memo',
  'hydration',
  'effect-timing',
  'error-boundary',
  'suspense',
  'interrupted-render',
];

describe('the built-in scenarios', function () {
  this.timeout(180_000);
  const names = listScenarios().map(({ name }) => name);
  let report;
  const step = (name, number) =>
    report.scenarios.find((scenario) => scenario.name === name).steps[number - 1].engines;
  const changes = ({ operationLog }) =>
    operationLog.filter(({ kind }) => kind !== 'create').map(({ kind, text }) => `${kind} ${text}`);

  before(async () => (report = await compare()));

  it('are all listed, named after their files, and explained', () => {
    expect(readdirSync(scenariosFolder)).to.have.members(names.map((name) => `${name}.jsx`));
    expect(report.scenarios.map(({ name }) => name)).to.eql(names);
    for (const { about } of report.scenarios) expect(about).to.be.a('string');
  });

  it('differ exactly where they say so, and otherwise print nothing', () => {
    for (const { name, same, differs, failures, steps } of report.scenarios) {
      expect(failures, name).to.eql([]);
      expect(same, name).to.equal(differs === undefined);
      const messages = steps.flatMap(({ engines }) =>
        Object.values(engines).flatMap((record) => record.console),
      );
      // Two of them throw or use an old lifecycle method on purpose.
      if (!['error-boundary', 'replace-component'].includes(name)) expect(messages, name).to.eql([]);
    }
    expect(report.ok).to.equal(true);
  });

  const operations = [
    ['props', 3, { attribute: 1 }],
    ['styles', 3, { style: 1 }],
    ['first-look', 2, { text: 3 }],
    ['hydration', 2, {}],
    ['holes', 2, { create: 1, insert: 1 }],
    ['append', 2, { create: 1, insert: 1 }],
    ['prepend', 2, { create: 1, insert: 1 }],
    ['reverse', 2, { move: 4 }],
    ['swap', 2, { move: 2 }],
    ['last-to-first', 2, { move: 4 }],
  ];
  for (const [name, number, expected] of operations) {
    it(`${name} does what its text says on both engines`, () => {
      for (const record of Object.values(step(name, number)))
        expect(nonZero(record.operations)).to.eql(expected);
    });
  }

  it('text-markers has comments on the stack engine only', () => {
    const { legacy, fiber } = step('text-markers', 1);
    expect(legacy.rawHtml).to.include('<!-- react-text:').and.include('<!-- react-empty:');
    expect(fiber.rawHtml).to.equal('<p>Hello, world</p>');
  });

  it('replace-component unmounts first on the stack engine, and last on fiber', () => {
    const order = ({ lifecycle }) => lifecycle.filter((call) => call.includes('Will'));
    const { legacy, fiber } = step('replace-component', 2);
    expect(order(legacy)).to.eql(['Login.componentWillUnmount', 'Inbox.componentWillMount']);
    expect(order(fiber)).to.eql(['Inbox.componentWillMount', 'Login.componentWillUnmount']);
  });

  const pages = [
    ['timer-set-state', 2, 'Count: 2', 'Count: 1'],
    ['mutated-style', 2, 'color: blue', 'color: red'],
    ['effect-timing', 2, '2 ran with', '2 ran after'],
    ['hydration', 3, '1 likes', '1 likes'],
    ['suspense', 2, 'Loading…', '<p>Home</p>'],
    ['suspense', 3, '<p>Photos</p>', '<p>Photos</p>'],
    ['optimistic-action', 2, '1 likes', '1 likes'],
    ['optimistic-action', 3, '<button>Like</button><p>5 likes', '<button>Like</button><p>5 likes'],
    ['use', 1, 'Loading…', 'Loading…'],
    ['use', 2, 'Hello, world', 'Hello, world'],
    ['activity', 3, 'display: none', 'display: none'],
    ['activity', 4, 'Count: 1', 'Count: 1'],
    ['todo', 6, '1 left', '1 left'],
    ['todo', 10, '<ul></ul>', '<ul></ul>'],
  ];
  for (const [name, number, legacy, fiber] of pages) {
    it(`${name} shows "${legacy}" and "${fiber}" after step ${number}`, () => {
      expect(step(name, number).legacy.html).to.include(legacy);
      expect(step(name, number).fiber.html).to.include(fiber);
    });
  }

  it('batching renders three times after a promise on the stack engine only', () => {
    const renders = (number) =>
      Object.values(step('batching', number)).map(({ lifecycle }) => lifecycle.length);
    expect([renders(2), renders(3)]).to.eql([
      [1, 1],
      [3, 1],
    ]);
  });

  it('error-boundary leaves a half-written page on the stack engine only', () => {
    const { legacy, fiber } = step('error-boundary', 2);
    expect(changes(legacy)[0]).to.equal('text "Tea" → "Cake"');
    expect(changes(fiber).join()).not.to.include('Cake');
  });

  it('interrupted-render commits the click first on fiber, and last on the stack engine', () => {
    const { legacy, fiber } = step('interrupted-render', 2);
    expect([changes(fiber)[0], changes(legacy).at(-1)]).to.eql(Array(2).fill('text "0 likes" → "1 likes"'));
    expect(fiber.lifecycle.filter((call) => call === 'Row.render')).to.have.length(4);
  });

  const older = names.filter((name) => !NEEDS_REACT_19.includes(name));
  const oracles = [
    // The DOM layer is React 18's, which also writes a `checked` attribute for a box that starts ticked.
    ['legacy', 'react-15', older.filter((name) => !NEEDS_REACT_18.includes(name) && name !== 'todo')],
    ['fiber', 'react-18', older],
    ['fiber@19', 'react-19.2', NEEDS_REACT_19],
  ];
  for (const [engine, react, subset] of oracles) {
    it(`leave the same page after the same calls on ${engine} as on ${react}`, async () => {
      const { scenarios } = await compare(subset, { engines: [engine, react], cwd: packageRoot });
      for (const { name, same, steps } of scenarios) {
        expect(same, name).to.equal(true);
        if (name === 'optimistic-action') continue; // React renders once more: see docs/compatibility.md.
        for (const { engines } of steps)
          expect(engines[engine].lifecycle, name).to.eql(engines[react].lifecycle);
      }
    });
  }

  it('keep every field of a report that was stored as version 1', () => {
    const stored = JSON.parse(readFileSync(new URL('fixtures/report-v1.json', import.meta.url), 'utf8'));
    const current = { ...report, scenarios: report.scenarios.filter(({ name }) => name === 'swap') };
    expect(current).to.containSubset(stored);
    expect(formatReport(stored)).to.include('move <li> "c"');
  });
});
