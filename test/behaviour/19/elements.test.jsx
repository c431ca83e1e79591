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
    if (!real) made.push(React.jsxRuntime.jsx('a', { id: 'a' }));
    for (const element of made) expect([element, element.props].every(Object.isFrozen)).to.equal(true);
  });
});
