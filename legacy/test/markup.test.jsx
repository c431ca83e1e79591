import { expect } from 'chai';
import { loadReact } from '../../test/support/oracles.js';
import { forgetWarnings } from '../../lib/warnings';
import { renderToStaticMarkup, renderToString } from '../../entries/server';
import React from '../../entries/legacy';
import { usePage } from './page.js';

const Nothing = () => null;

/** React 15 and Twinfold mark their elements alike, so both can render these. */
const TREES = {
  'lone text and numbers': (
    <p>
      <b>a</b>
      <i>{0}</i>
    </p>
  ),
  'text among siblings, empty text included': (
    <p>
      a{1}
      {''}
      <br />b
    </p>
  ),
  'components that render nothing': (
    <p>
      <Nothing />
      {false}
      <i>
        <Nothing />
      </i>
    </p>
  ),
  'nothing at all': <Nothing />,
  'nested arrays': <ul>{[[<li key="a">a</li>], [<li key="a">b</li>]]}</ul>,
  'text and attributes that need escaping': (
    <p title={`"'<&>`}>
      {`"'<&>`}
      {'-->'}
    </p>
  ),
  'inner HTML': <p dangerouslySetInnerHTML={{ __html: '<b>a</b>' }} />,
  'a void element at the top': <img alt="a" />,
  'a leading newline where the parser eats one': (
    <div>
      <pre>{'\na'}</pre>
      <listing>{'\nb'}</listing>
      <textarea defaultValue={'\nc'} />
      <p>{'\nd'}</p>
    </div>
  ),
  'text outside ASCII, long enough for the checksum to wrap': <p>{'é漢😀'.repeat(5000)}</p>,
};

describe('markers and ids', () => {
  const page = usePage();

  it('numbers elements, text and empty renders in mount order, and marks the root', () => {
    expect(
      page.show(
        <p>
          a<b>lone</b>
          <Nothing />
        </p>,
      ),
    ).to.equal(
      '<p data-reactroot=""><!-- react-text: 2 -->a<!-- /react-text --><b>lone</b><!-- react-empty: 4 --></p>',
    );
  });

  it('keeps an id while its text changes, and never gives one out twice', () => {
    page.show(<p>a{'b'}</p>);
    page.show(<p>x{null}</p>);
    expect(page.show(<p>y{'b'}</p>).match(/\d+/g)).to.deep.equal(['2', '4']);
  });

  it('has one instance for each node, and none for lone text', () => {
    const { nodes } = page.watch(() =>
      page.show(
        <p>
          a<b>lone</b>
          <Nothing />
        </p>,
      ),
    );
    expect([...nodes.values()].slice(1).map(({ kind, domID }) => [kind, domID])).to.deep.equal([
      ['ReactDOMComponent', 1],
      ['ReactDOMTextComponent', 2],
      ['ReactDOMComponent', 3],
      ['ReactCompositeComponent', undefined],
      ['ReactDOMEmptyComponent', 4],
    ]);
  });
});

describe('both ways to mount, beside React 15.6.2', () => {
  const page = usePage();
  let React15;
  before(() => (React15 = loadReact(15, page.window)));

  for (const [name, tree] of Object.entries(TREES)) {
    it(`write the same for ${name}`, () => {
      const theirs = page.window.document.createElement('div');
      React15.render(tree, theirs);
      expect(page.container.innerHTML).to.equal('');
      page.show(tree);
      expect(page.container.isEqualNode(theirs), page.container.innerHTML).to.equal(true);
      expect(renderToString(tree)).to.equal(React15.server.renderToString(tree));
      expect(renderToStaticMarkup(tree)).to.equal(React15.server.renderToStaticMarkup(tree));
    });
  }

  for (const [name, tree] of Object.entries(TREES).filter(([, { type }]) => type !== Nothing)) {
    it(`let render() adopt React’s markup for ${name}`, () => {
      page.container.innerHTML = React15.server.renderToString(tree);
      const served = [...page.container.querySelectorAll('*')];
      page.show(tree);
      expect([...page.container.querySelectorAll('*')]).to.have.ordered.members(served);
    });
  }
});

describe('the checksum', () => {
  const page = usePage();
  function Counter({ label }) {
    const [count, setCount] = React.useState(0);
    return (
      <p onClick={() => setCount(count + 1)}>
        {label}
        {count}
      </p>
    );
  }

  function serve(markup) {
    page.container.innerHTML = markup;
    return page.container.firstChild;
  }

  it('lets render() keep the server’s nodes when it matches, with the listeners that the string path put', () => {
    const served = serve(renderToString(<Counter label="a" />));
    page.show(<Counter label="a" />);
    served.click();
    expect(page.container.firstChild).to.equal(served);
    expect(served.textContent).to.equal('a1');
  });

  it('makes render() warn and replace them when it does not', () => {
    const served = serve(renderToString(<Counter label="a" />));
    const warnings = [];
    const { error } = console;
    forgetWarnings();
    console.error = (_, text) => warnings.push(text);
    try {
      page.show(<Counter label="b" />);
    } finally {
      console.error = error;
    }
    page.container.firstChild.click();
    expect([served.isConnected, page.container.textContent]).to.deep.equal([false, 'b1']);
    expect(warnings.join()).to.match(/checksum/);
  });

  it('is not in static markup, which render() replaces', () => {
    const served = serve(renderToStaticMarkup(<Counter label="a" />));
    expect(served.outerHTML).to.equal('<p>a0</p>');
    page.show(<Counter label="a" />);
    expect(served.isConnected).to.equal(false);
  });
});
