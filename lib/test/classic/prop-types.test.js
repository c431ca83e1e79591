import { expect } from 'chai';
import { forEachSubject } from './subjects';
import { createWindow, loadReact } from '../../../test/support/oracles';
import { createElement, memo, PropTypes } from '../../../entries/index';

const element = createElement('p');
const VALUES = [
  ...[
    undefined,
    null,
    true,
    false,
    0,
    NaN,
    1n,
    '',
    'a',
    Symbol('s'),
    () => {},
    new Date(0),
    element,
    memo(() => null),
  ],
  ...[
    [],
    [1],
    [1, 'a'],
    [1, null],
    [element, [{}]],
    {},
    { a: 1 },
    { a: 'a' },
    { a: 1, b: 2 },
    new Set([element]),
  ],
];

const VALIDATORS = [
  ...'any array bigint bool element elementType func node number object string symbol'
    .split(' ')
    .map((name) => [name, (T) => T[name]]),
  ['instanceOf', (T) => T.instanceOf(Date)],
  ['oneOf', (T) => T.oneOf(['a', NaN])],
  ['oneOfType', (T, Inner) => T.oneOfType([Inner.string, Inner.arrayOf(T.number)])],
  ['arrayOf', (T, Inner) => T.arrayOf(Inner.number.isRequired)],
  ['objectOf', (T, Inner) => T.objectOf(Inner.number)],
  ['shape', (T, Inner) => T.shape({ a: Inner.number.isRequired })],
  ['exact', (T, Inner) => T.exact({ a: Inner.number })],
];

describe('PropTypes, against the real ones', () => {
  const PASSWORD = 'SECRET_DO_NOT_PASS_THIS_OR_YOU_WILL_BE_FIRED';
  let Real;
  before(() => {
    Real = loadReact(15, createWindow(), {
      mode: 'development',
      globals: { console: { warn() {} } },
    }).PropTypes;
  });

  const verdicts = (validator) =>
    [validator, validator.isRequired].flatMap((check) =>
      VALUES.map((value, index) => `${index}: ${!check({ value }, 'value', 'Box', 'prop', null, PASSWORD)}`),
    );

  for (const [name, build] of VALIDATORS) {
    it(`${name} accepts the same values, also when the two kinds are nested`, () => {
      const expected = verdicts(build(Real, Real));
      expect(verdicts(build(PropTypes, PropTypes))).to.deep.equal(expected);
      expect(verdicts(build(PropTypes, Real))).to.deep.equal(expected);
      expect(verdicts(build(Real, PropTypes))).to.deep.equal(expected);
    });
  }
});

forEachSubject('propTypes', (subject) => {
  function show(propTypes, props) {
    const { React } = subject;
    const Box = React.createClass({ displayName: 'Box', propTypes, render: () => null });
    for (let times = 0; times < 2; times++) React.render(React.createElement(Box, props), subject.container);
    return subject.warnings;
  }

  it('warns once, with the path to the bad value', () => {
    const { arrayOf, shape, number } = subject.React.PropTypes;
    const warnings = show({ rows: arrayOf(shape({ id: number })) }, { rows: [{ id: 1 }, { id: 'two' }] });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Failed prop type').and.include('`rows[1].id`').and.include('`Box`');
  });

  it('is quiet about good values', () => {
    expect(show({ id: subject.React.PropTypes.number.isRequired }, { id: 0 })).to.deep.equal([]);
  });

  it('reports a validator that throws, is missing or lacks its argument, and renders anyway', () => {
    const throws = () => {
      throw new Error('Out of range');
    };
    const text = show({ a: throws, typo: undefined, bare: subject.React.PropTypes.arrayOf }, {}).join('\n');
    expect(text).to.include('Out of range').and.include('`typo`').and.include('`bare`');
  });
});
