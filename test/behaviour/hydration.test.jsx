import { expect } from 'chai';
import { hydrationBehaviour } from './markup.js';

hydrationBehaviour('hydration', (tools) => {
  const { React, it, page, act, find, click, log, takeLog, expectLog, expectHtml, elements, adopt, serve } =
    tools;

  for (const method of ['hydrateRoot', 'hydrate']) {
    it(`keeps the nodes under ${method}, and brings them to life`, () => {
      const draw = (React) => {
        const Nothing = () => null;
        function App() {
          const [n, set] = React.useState(0);
          React.useEffect(() => log('effect'), []);
          return (
            <>
              <p>
                a{n}
                {''}
                {n ? 'new' : ''}
                <Nothing />b<b>{n}</b>
                {n > 0 && <i />}
              </p>
              <button onClick={() => set(1)} />
              {n}
            </>
          );
        }
        return <App />;
      };
      const served = serve(draw);
      if (method === 'hydrate') act(() => React.hydrate(draw(React), page.container));
      else adopt(draw(React));
      expect(elements()).to.have.ordered.members(served);
      click('button');
      expectHtml('<p>a1newb<b>1</b><i></i></p><button></button>1');
      expectLog('effect');
    });
  }

  it('leaves nothing behind when adopted children are moved and removed', () => {
    const Row = ({ id }) =>
      id === 'n' ? null : (
        <>
          {id}
          <hr />
        </>
      );
    const list = (ids) => (
      <div>
        {[...ids].map((id) => (
          <Row key={id} id={id} />
        ))}
      </div>
    );
    serve(() => list('anbc'));
    adopt(list('anbc'));
    tools.render(list('cxna'));
    expectHtml('<div>c<hr>x<hr>a<hr></div>');
    act(() => page.root.unmount());
    expectHtml('');
    expectLog();
  });

  it('keeps what the user has typed, ticked and focused', () => {
    const form = (
      <form>
        <input id="a" defaultValue="x" />
        <input id="b" value="x" onChange={() => {}} />
        <textarea defaultValue="x" />
        <input id="c" type="checkbox" />
      </form>
    );
    serve(() => form);
    const fields = ['#a', '#b', 'textarea'].map(find);
    for (const field of fields) field.value = 'typed';
    find('#c').checked = true;
    fields[0].focus();
    adopt(form);
    expect(fields.slice(0, 2).map((field) => field.value)).to.deep.equal(['typed', 'typed']);
    if (!tools.real) expect(fields[2].value).to.equal('typed');
    expect(find('#c').checked).to.equal(true);
    expect(tools.document.activeElement).to.equal(fields[0]);
    expectLog();
  });

  it('adopts SVG, tables, inner HTML, options and text that the parser changes', () => {
    const tree = (
      <div>
        <svg>
          <linearGradient />
          <foreignObject>
            <p />
          </foreignObject>
        </svg>
        <table>
          <tbody>
            <tr>
              <td>
                {1}
                {2}
              </td>
            </tr>
          </tbody>
        </table>
        <p dangerouslySetInnerHTML={{ __html: '<b>x</b>' }} />
        <select defaultValue="ab">
          <option>a{'b'}</option>
        </select>
        <pre>{'\nx\r\ny'}</pre>
        <noscript>no</noscript>
      </div>
    );
    const served = serve(() => tree);
    adopt(tree);
    expect(elements()).to.have.ordered.members(served);
    expectLog();
  });

  it('agrees with the server on every useId', () => {
    const draw = (React, see) => {
      function Id({ children }) {
        const id = React.useId() + React.useId();
        React.useEffect(() => see(id), []);
        return (
          <>
            <b>{children}</b>
            <i id={id} />
          </>
        );
      }
      const Pass = ({ children }) => children;
      const many = Array.from({ length: 40 }, (_, key) => (
        <Pass key={key}>
          <Id />
        </Pass>
      ));
      const deep = Array.from({ length: 20 }).reduce(
        (inner) => (
          <Id>
            {null}
            {inner}
          </Id>
        ),
        null,
      );
      return (
        <div>
          <Id>
            <Id />
          </Id>
          {false}
          {[<Id key="a" />]}
          <>
            <Id />
          </>
          <React.Suspense>
            <Id />
            <Id />
          </React.Suspense>
          {many}
          {deep}
        </div>
      );
    };
    serve(draw, { identifierPrefix: 'p' });
    const ids = elements()
      .map((node) => node.id)
      .filter(Boolean);
    adopt(draw(React, log), { identifierPrefix: 'p' });
    expect(takeLog()).to.have.members(ids);
    expect(new Set(ids).size).to.equal(66);
  });

  it('reads a store’s server snapshot first, and then the client’s', () => {
    const subscribe = () => () => {};
    const draw = (React) =>
      React.createElement(() => (
        <p>
          {React.useSyncExternalStore(
            subscribe,
            () => 'client',
            () => 'server',
          )}
        </p>
      ));
    const served = serve(draw);
    adopt(draw(React));
    expectHtml('<p>client</p>');
    expect(elements()).to.have.members(served);
    expectLog();
  });
});
