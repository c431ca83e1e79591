/**
 * Checks the list of property names that production builds shorten against the types of the source.
 */
import { expect } from 'chai';
import { internalNames, shortName } from '../minify.mjs';
import { findObjections } from './rule.js';

describe('the property names that production builds shorten', () => {
  let objections;
  before(function () {
    this.timeout(120_000);
    objections = findObjections();
  });

  it('are seen by no user, no platform and no other copy of the library', () => {
    const faults = internalNames.flatMap((name) =>
      (objections.get(name) ?? []).map((why) => `${name}: ${why}`),
    );
    expect(faults).to.deep.equal([]);
  });

  const MUST_STAY = {
    'the DOM': 'nextSibling preventScroll options',
    'the built-ins': 'length then from enumerable',
    'the public API':
      'props key toArray identifierPrefix isPersistent componentStack fallback engine configure',
    components: 'render state componentDidCatch getDerivedStateFromProps UNSAFE_componentWillMount mixins',
    'other copies': 'dueAfter actDepth useId enqueueSetState findNode _owner _currentValue _payload load',
    libraries: '_valueTracker getValue _reactInternals containerInfo memoizedState',
    'an importer': 'lazy createClass useFormStatus resume',
    'an app at level 19': 'pending status prelude errorBoundary cancelable imageSizes',
    'other copies at level 19': 'underWay atEnd thrownErrors _loading dgst',
  };
  for (const [whose, names] of Object.entries(MUST_STAY)) {
    it(`could not include one that ${whose} must see`, () => {
      for (const name of names.split(' ')) expect(objections.get(name), name).to.have.length.above(0);
    });
  }

  it('each get a short name that no other property has', () => {
    const short = internalNames.map((_, index) => shortName(index));
    expect(new Set(short).size).to.equal(internalNames.length);
    expect(short.filter((name) => !/^[a-z]{1,2}$/i.test(name) || objections.has(name))).to.deep.equal([]);
  });
});
