import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

behaviour19('elements', ({ React, server, real, it, render, expectHtml }) => {
  it('carry the symbols that libraries look for', () => {
    const Theme = React.createContext();
    expect((<a />).$$typeof).to.equal(Symbol.for('react.transitional.element'));
    expect(Theme.$$typeof).to.equal(Symbol.for('react.context'));
    expect(Theme.Provider).to.equal(Theme);
    expect(Theme.Consumer.$$typeof).to.equal(Symbol.for('react.consumer'));
    expect(Theme.Consumer._context).to.equal(Theme);
  });

  it('take a context as its own provider', () => {
    const Theme = React.createContext('none');
    const Hook = React.memo(() => React.useContext(Theme));
    const page = (value) => (
      <p>
        <Theme value={value}>
          <Hook />
          <Theme.Consumer>{(theme) => theme}</Theme.Consumer>
        </Theme>
        <Hook />
      </p>
    );
    render(page('dark'));
    render(page('light'));
    expectHtml('<p>lightlightnone</p>');
    expect(server.renderToStaticMarkup(page('dark'))).to.equal('<p>darkdarknone</p>');
  });

  it('show a bigint as text', () => {
    const page = (n) => (
      <p>
        <b>{n}</b>
        {n}
      </p>
    );
    render(page(1n));
    render(page(2n));
    expectHtml('<p><b>2</b>2</p>');
    expect(server.renderToStaticMarkup(page(3n))).to.equal('<p><b>3</b>3</p>');
    expect(React.Children.toArray([4n])).to.eql([4n]);
  });

  it('are frozen in development, with their props', () => {
    const made = [<a id="a" />, React.cloneElement(<a />, { id: 'a' }), ...React.Children.toArray(<a />)];
    made.push(React.jsxRuntime.jsx('a', { id: 'a' }));
    for (const element of made) expect([element, element.props].every(Object.isFrozen)).to.equal(true);
  });

  it("take the compiler's object as their props, unless it has a key to take out", () => {
    const { jsx } = React.jsxRuntime;
    const plain = { id: 'a' };
    expect(jsx('a', plain, 'k')).to.include({ props: plain, key: 'k' });
    if (real) return; // It warns of a key that is spread, and has no defaults.

    expect(jsx('a', { id: 'a', key: 'k' })).to.deep.include({ props: plain, key: 'k' });
    const Old = Object.assign(() => null, { defaultProps: { size: 1 } });
    expect(jsx(Old, plain).props).to.eql({ id: 'a', size: 1 });
    expect(plain).to.eql({ id: 'a' });
  });

  if (real) return;

  it("come from React 15's DOM factories too, in a class with its PropTypes", () => {
    const { DOM, PropTypes } = React;
    const Old = React.createClass({
      propTypes: { rows: PropTypes.arrayOf(PropTypes.shape({ id: PropTypes.number.isRequired })).isRequired },
      render: () => DOM.ul({ id: 'list' }, DOM.li(null, 'a')),
    });
    render(<Old />);
    expectHtml('<ul id="list"><li>a</li></ul>');
    expect(DOM.li).to.equal(DOM.li).and.include({ type: 'li' });
  });
});
