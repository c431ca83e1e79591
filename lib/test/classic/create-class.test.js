import { expect } from 'chai';
import { forEachSubject } from './subjects';

forEachSubject('createClass', (subject) => {
  const render = () => null;
  const create = (spec) => subject.React.createClass({ render, ...spec });
  const mount = (Class, props) =>
    subject.React.render(subject.React.createElement(Class, props), subject.container);

  it('binds methods to the instance, unless the spec says not to', () => {
    const self = function () {
      return this;
    };
    const instance = mount(create({ mixins: [{ autobind: false, loose: self }], bound: self }));
    const other = {};
    expect(instance.bound.call(other)).to.equal(instance);
    expect(instance.loose.call(other)).to.equal(other);
  });

  it('runs every definition of a lifecycle method, nested mixins first', () => {
    const calls = [];
    const mixin = (name, mixins) => ({
      mixins,
      componentWillMount: () => calls.push(`will ${name}`),
      componentDidMount: () => calls.push(`did ${name}`),
    });
    mount(create(mixin('own', [mixin('a', [mixin('inner', [])]), null, mixin('b', [])])));
    expect(calls.join()).to.equal('will inner,will a,will b,will own,did inner,did a,did b,did own');
  });

  it('merges the state, default props and child context of mixins', () => {
    const { createElement, PropTypes } = subject.React;
    const Reader = (_props, context) => createElement('p', null, JSON.stringify(context));
    Reader.contextTypes = { a: PropTypes.number, b: PropTypes.number };
    const part = (key, value) => ({
      childContextTypes: { [key]: PropTypes.number },
      getChildContext: () => ({ [key]: value }),
      getDefaultProps: () => ({ [key]: value }),
      getInitialState: () => ({ [key]: value }),
    });
    const mixins = [part('a', 1), { getInitialState: () => null }];
    const instance = mount(create({ mixins, ...part('b', 2), render: () => createElement(Reader) }), {
      b: 3,
    });
    expect(instance.state).to.deep.equal({ a: 1, b: 2 });
    expect(instance.props).to.deep.equal({ a: 1, b: 3 });
    expect(subject.container.textContent).to.equal('{"a":1,"b":2}');
  });

  it('puts statics on the class, where getDefaultProps can read them', () => {
    const Class = create({
      displayName: 'Sized',
      statics: { size: 3 },
      getDefaultProps() {
        return { size: this.size };
      },
    });
    expect(Class).to.deep.include({ displayName: 'Sized', size: 3, defaultProps: { size: 3 } });
  });

  it('drops the old keys in replaceState, and merges later updates into the new state', () => {
    const instance = mount(create({ getInitialState: () => ({ a: 1 }) }));
    let seen;
    subject.React.unstable_batchedUpdates(() => {
      instance.setState({ b: 2 });
      instance.replaceState({ c: 3 }, () => (seen = instance.state));
      instance.setState({ d: 4 });
    });
    expect(seen).to.deep.equal({ c: 3, d: 4 });
  });

  it('is mounted from componentDidMount to the end of componentWillUnmount', () => {
    const seen = [];
    function note() {
      seen.push(this.isMounted());
      return null;
    }
    const spec = {
      componentWillMount: note,
      render: note,
      componentDidMount: note,
      componentWillUnmount: note,
    };
    const instance = mount(create(spec));
    subject.React.unmountComponentAtNode(subject.container);
    expect([...seen, instance.isMounted()]).to.deep.equal([false, false, true, true, false]);
  });

  const state = () => ({ a: 1 });
  for (const [mistake, spec] of Object.entries({
    'a missing render method': { render: undefined },
    'a method that a mixin also defines': { mixins: [{ save() {} }], save() {} },
    'a second render method': { mixins: [{ render }] },
    'a static that a mixin also defines': { mixins: [{ statics: { a: 1 } }], statics: { a: 2 } },
    'its own replaceState': { replaceState() {} },
    'a function as a mixin': { mixins: [render] },
    'a state key that a mixin also returns': { mixins: [{ getInitialState: state }], getInitialState: state },
    'an array as the initial state': { getInitialState: () => [] },
    'undefined as the initial state': { getInitialState() {} },
  })) {
    it(`refuses ${mistake}`, () => {
      expect(() => new (create(spec))({})).to.throw(/createClass|ReactClass|getInitialState|mixin|mergeInto/);
    });
  }
});

forEachSubject('the DOM factories', (subject) => {
  it('make HTML and SVG elements', () => {
    const { DOM, render } = subject.React;
    const list = render(
      DOM.ul({ id: 'a' }, DOM.li(null, 'one'), DOM.li(null, DOM.svg(null, DOM.clipPath()))),
      subject.container,
    );
    expect(list.innerHTML).to.equal('<li>one</li><li><svg><clipPath></clipPath></svg></li>');
    expect(Object.keys(DOM)).to.have.length(132);
  });
});
