import { createRequire } from 'node:module';
import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('elements', ({ React, it, real, render, expectHtml, takeWarnings }) => {
  it('takes key and ref out of the props, and makes the key a string', () => {
    const ref = React.createRef();
    const element = <a key={1} ref={ref} href="x" />;
    expect(element).to.include({ type: 'a', key: '1', ref, $$typeof: Symbol.for('react.element') });
    expect(Object.keys(element.props)).to.deep.equal(['href']);
  });

  it('treats an undefined key as none, and a null key as the text "null"', () => {
    expect(<a key={undefined} ref={undefined} />).to.include({ key: null, ref: null });
    expect((<a key={null} />).key).to.equal('null');
  });

  it('passes one child as itself and several as an array', () => {
    const children = (...rest) => React.createElement('a', { children: 'prop' }, ...rest).props.children;
    expect([children(), children('a'), children(undefined)]).to.deep.equal(['prop', 'a', undefined]);
    expect(children('a', null, ['b'])).to.deep.equal(['a', null, ['b']]);
  });

  it('copies own props only, and leaves the given object alone', () => {
    const config = Object.assign(Object.create({ inherited: 1 }), { own: 2, __self: {}, __source: {} });
    const { props } = React.createElement('a', config, 'child');
    expect(props).to.deep.equal({ own: 2, children: 'child' });
    expect(config).not.to.have.property('children');
    expect(React.createElement('a', Object.create(null)).props).to.deep.equal({});
  });

  it('fills undefined props, but not null ones, from defaultProps', () => {
    const Item = Object.assign(() => null, { defaultProps: { a: 1, b: 2, c: 3, children: 4 } });
    expect((<Item a={undefined} b={null} />).props).to.deep.equal({ a: 1, b: null, c: 3, children: 4 });
    expect(React.cloneElement(<Item a={5} />, { a: undefined }).props.a).to.equal(1);
  });

  it('clones with merged props, keeping the key and ref unless they are given', () => {
    const [first, second] = [React.createRef(), React.createRef()];
    const original = <a key="k" ref={first} id="i" title="t" children="old" />;
    const kept = React.cloneElement(original, { title: undefined, key: undefined, ref: undefined });
    expect(kept).to.include({ key: 'k', ref: first });
    expect({ ...kept.props }).to.deep.equal({ id: 'i', title: undefined, children: 'old' });
    const changed = React.cloneElement(original, { key: 2, ref: second }, 'x', 'y');
    expect(changed).to.include({ key: '2', ref: second });
    expect(changed.props.children).to.deep.equal(['x', 'y']);
    expect(React.cloneElement(original, { ref: null }).ref).to.equal(null);
    expect(original.props.children).to.equal('old');
  });

  it('refuses to clone nothing', () => {
    expect(() => React.cloneElement(null)).to.throw(/element/);
  });

  it('knows an element from its look-alikes', () => {
    const others = [null, undefined, 'a', {}, () => {}, [<a key="a" />], JSON.parse(JSON.stringify(<a />))];
    expect(React.isValidElement(<a />)).to.equal(true);
    expect(others.filter(React.isValidElement)).to.deep.equal([]);
  });

  it('renders an element that a library has copied by spreading', () => {
    const element = <a id="old" />;
    render({ ...element, props: { id: 'new' } });
    expectHtml('<a id="new"></a>');
    takeWarnings();
  });

  it('gives special types the shapes that react-is and hoist-non-react-statics read', () => {
    const inner = () => null;
    const context = React.createContext();
    const named = (name) => Symbol.for(`react.${name}`);
    expect(React.memo(inner)).to.include({ $$typeof: named('memo'), type: inner, compare: null });
    expect(React.forwardRef(inner)).to.include({ $$typeof: named('forward_ref'), render: inner });
    expect(React.lazy(inner).$$typeof).to.equal(named('lazy'));
    expect(context.$$typeof).to.equal(named('context'));
    expect(context.Consumer.$$typeof).to.equal(named('context'));
    expect(context.Provider).to.include({ $$typeof: named('provider'), _context: context });
    expect([React.Fragment, React.StrictMode, React.Profiler, React.Suspense]).to.deep.equal(
      ['fragment', 'strict_mode', 'profiler', 'suspense'].map(named),
    );
    expect(React.Component.prototype.isReactComponent).to.be.an('object');
    expect(React.PureComponent.prototype.isPureReactComponent).to.equal(true);
    expect(React.version).to.match(/^18\.3\.1/);
  });

  it('makes factories that remember their type', () => {
    const link = React.createFactory('a');
    render(link({ id: 'x' }, 'text'));
    expectHtml('<a id="x">text</a>');
    expect(link.type).to.equal('a');
  });

  async function loadRuntimes() {
    if (!real) return import('../../lib/element/jsx');
    const require = createRequire(import.meta.url);
    return { ...require('react-18/jsx-runtime'), ...require('react-18/jsx-dev-runtime') };
  }

  it('builds the same elements through the automatic runtimes', async () => {
    const { jsx, jsxs, jsxDEV } = await loadRuntimes();
    const ref = React.createRef();
    const Item = Object.assign(({ label }) => label, { defaultProps: { label: 'default' } });
    const children = [jsx('b', { ref, children: 'b' }, 1), jsxDEV(Item, {}, undefined, false), jsx('i', {})];
    expect(children[0]).to.include({ key: '1', ref });
    expect(Object.keys(children[0].props)).to.deep.equal(['children']);
    render(jsxs('p', { children }));
    expectHtml('<p><b>b</b>default<i></i></p>');
    expect(ref.current.tagName).to.equal('B');
  });

  it('lets a spread key win over the key argument of the automatic runtime', async () => {
    const { jsx } = await loadRuntimes();
    expect(jsx('a', { key: 'spread' }, 'argument').key).to.equal('spread');
    takeWarnings();
  });
});

behaviour('Children', ({ React, it, document, takeWarnings }) => {
  const { Children } = React;
  const keys = (children) => children.map((child) => child.key);

  it('visits holes as null, flattens arrays and counts them all', () => {
    const children = ['a', [false, undefined, [1]], null, true];
    const seen = [];
    Children.forEach(children, (child, index) => seen.push([child, index]));
    expect(seen).to.deep.equal(['a', null, null, 1, null, null].map((child, index) => [child, index]));
    expect(Children.count(children)).to.equal(6);
    expect(Children.toArray(children)).to.deep.equal(['a', 1]);
  });

  it('hands back null and undefined without calling the function', () => {
    expect(Children.map(null, expect.fail)).to.equal(null);
    expect(Children.map(undefined, expect.fail)).to.equal(undefined);
    expect([Children.count(null), Children.count(false)]).to.deep.equal([0, 1]);
    expect(Children.toArray(undefined)).to.deep.equal([]);
  });

  it('writes the key paths that libraries parse', () => {
    const children = [<a />, <a key="k" />, [<a key="k" />, <a key="a=b:c" />], new Set([<a key="s" />])];
    expect(keys(Children.toArray(children))).to.deep.equal(['.0', '.$k', '.2:$k', '.2:$a=0b=2c', '.3:$s']);
    expect(keys(Children.toArray(<a />))).to.deep.equal(['.0']);
    expect(Children.toArray(Array.from({ length: 11 }, () => <a />))[10].key).to.equal('.a');
  });

  it('joins the keys of mapped children to the keys of their sources', () => {
    const source = [<a key="x" />, <a />];
    expect(keys(Children.map(source, (child) => child))).to.deep.equal(['.$x', '.1']);
    expect(keys(Children.map(source, () => <b key="n/m" />))).to.deep.equal(['n//m/.$x', 'n//m/.1']);
    expect(keys(Children.map(source[0], (child) => [child, <b />]))).to.deep.equal(['.$x/.$x', '.$x/.1']);
    expect(keys(Children.toArray(Children.toArray(source)))).to.deep.equal(['.$.$x', '.$.1']);
  });

  it('drops null results, and calls the function on the given this', () => {
    const mapped = Children.map(
      ['a', 'b'],
      function (child) {
        return this[child];
      },
      { a: null, b: 0 },
    );
    expect(mapped).to.deep.equal([0]);
  });

  it('treats fragments and portals as single children, and skips functions', () => {
    const portal = React.createPortal('p', document.body);
    expect(
      Children.count([
        <>
          <a />
          <b />
        </>,
        portal,
      ]),
    ).to.equal(2);
    expect(Children.toArray(portal)[0]).to.equal(portal);
    expect(Children.count(() => {})).to.equal(0);
  });

  it('keeps the ref and props of a child that it rekeys', () => {
    const child = <a ref={React.createRef()} />;
    expect(Children.toArray(child)[0]).to.include({ ref: child.ref, props: child.props });
  });

  it('accepts only a lone element in only', () => {
    const child = <a />;
    expect(Children.only(child)).to.equal(child);
    for (const bad of [[child], 'a', null]) expect(() => Children.only(bad)).to.throw(/only/);
  });

  it('refuses a plain object and names its keys', () => {
    expect(() => Children.toArray({ first: 1, second: 2 })).to.throw(/first, second/);
    takeWarnings();
  });
});
