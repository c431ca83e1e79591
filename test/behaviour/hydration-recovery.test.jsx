import { expect } from 'chai';
import { hydrationBehaviour } from './markup.js';
import { createResource, defer } from './suite.js';

hydrationBehaviour('hydration that cannot go straight through', (tools) => {
  const {
    React,
    it,
    act,
    settle,
    hydrateRoot,
    find,
    click,
    log,
    takeLog,
    expectLog,
    expectHtml,
    expectVisible,
    takeWarnings,
    elements,
    adopt,
    serve,
    write,
    onRecoverableError,
  } = tools;

  const mismatches = {
    'other text': [<p>server</p>, <p>client</p>, '<p>client</p>'],
    'other text among siblings': [<p>a{'server'}</p>, <p>a{'client'}</p>, '<p>aclient</p>'],
    'another tag': [
      <p>
        <b />
      </p>,
      <p>
        <i />
      </p>,
      '<p><i></i></p>',
    ],
    'a missing node': [
      <p />,
      <p>
        <i />
      </p>,
      '<p><i></i></p>',
    ],
    'an extra node': [
      <p>
        <i />
        <b />
      </p>,
      <p>
        <i />
      </p>,
      '<p><i></i></p>',
    ],
    'text for an element': [
      <p>text</p>,
      <p>
        <i />
      </p>,
      '<p><i></i></p>',
    ],
  };
  for (const [name, [served, wanted, html]] of Object.entries(mismatches)) {
    it(`recovers from ${name}, reports it, and runs effects once`, () => {
      const Effect = ({ children }) => React.useEffect(() => log('effect'), []) ?? children;
      serve(() => served);
      adopt(<Effect>{wanted}</Effect>);
      expectHtml(html);
      const entries = takeLog();
      expect(entries).to.include('recovered');
      expect(entries.filter((entry) => entry === 'effect')).to.have.length(1);
      takeWarnings();
    });
  }

  it('keeps quiet about text under suppressHydrationWarning', () => {
    const served = serve(() => <time>then</time>);
    adopt(<time suppressHydrationWarning>now</time>);
    expect(elements()).to.have.members(served);
    expectLog();
  });

  it('warns of an attribute that differs, and leaves it', () => {
    serve(() => <p className="server" />);
    adopt(<p className="client" />);
    expectHtml('<p class="server"></p>');
    // React warns of only the first mismatch that it ever sees.
    if (tools.real) takeWarnings();
    else tools.expectWarning(/server/, /client/);
  });

  it('mounts a portal, which the server left out', () => {
    const layer = tools.addContainer();
    const served = serve(() => (
      <p>
        <b />
      </p>
    ));
    adopt(
      <p>
        {React.createPortal(<i />, layer)}
        <b />
      </p>,
    );
    // React looks for the portal's content in the markup, and so starts afresh.
    if (!tools.real) expect(elements()).to.have.members(served);
    expectHtml('<p><b></b></p>');
    expectHtml('<i></i>', layer);
    takeWarnings();
  });

  it('renders on the client a boundary that the server left on its fallback', async () => {
    const data = createResource();
    const Read = () => <b>{data.read()}</b>;
    const tree = (
      <div>
        <React.Suspense fallback={<i>wait</i>}>
          <Read />
        </React.Suspense>
        <hr />
      </div>
    );
    serve(() => tree);
    const rule = find('hr');
    adopt(tree);
    expectVisible('wait');
    await settle(() => data.resolve('data'));
    expectHtml('<div><b>data</b><hr></div>');
    expect(find('hr')).to.equal(rule);
  });

  it('renders on the client a store’s reader that has no server snapshot', () => {
    const subscribe = () => () => {};
    const Read = () => React.useSyncExternalStore(subscribe, () => 'client');
    const tree = (
      <div>
        <React.Suspense fallback="wait">
          <Read />
        </React.Suspense>
      </div>
    );
    serve(() => (
      <div>
        <React.Suspense fallback="wait">
          {React.createElement(React.lazy(() => defer().promise))}
        </React.Suspense>
      </div>
    ));
    adopt(tree);
    expectHtml('<div>client</div>');
  });

  it('gives focus to an autoFocus control that it had to create', () => {
    serve(() => <p />);
    adopt(<input autoFocus />);
    expect(tools.document.activeElement).to.equal(find('input'));
    takeWarnings();
  });

  it('empties a root that is unmounted before it has hydrated', () => {
    serve(() => <p />);
    act(() => hydrateRoot(tools.page.container, <p />, { onRecoverableError }).unmount());
    expectHtml('');
    takeWarnings();
  });

  it('keeps the server’s content on show while a lazy component loads, and then adopts it', async () => {
    const Button = () => <button onClick={() => log('click')}>ready</button>;
    const tree = (Type) => (
      <div>
        <React.Suspense fallback="wait">
          <Type />
        </React.Suspense>
        <hr />
      </div>
    );
    const served = serve(() => tree(Button));
    const module = defer();
    adopt(tree(React.lazy(() => module.promise)));
    expectVisible('ready');
    await settle(() => module.resolve({ default: Button }));
    expect(elements()).to.have.ordered.members(served);
    click('button');
    expectLog('click');
  });

  const themed = {
    'class name': (theme) => ({ className: theme }),
    style: (theme) => ({ style: { color: theme } }),
    'attribute that has gone': (theme) => ({ hidden: theme === 'white' }),
  };
  for (const [name, propsFor] of Object.entries(themed)) {
    it(`shows the latest ${name} in a boundary whose context changed before it could hydrate`, async () => {
      const Theme = React.createContext();
      const Page = () => <b {...propsFor(React.useContext(Theme))} />;
      const module = defer();
      const content = (child) => (
        <div>
          <React.Suspense>{child}</React.Suspense>
        </div>
      );
      const waiting = content(React.createElement(React.lazy(() => module.promise)));
      serve(() => content(<b {...propsFor('white')} />));
      adopt(<Theme.Provider value="white">{waiting}</Theme.Provider>);
      tools.render(<Theme.Provider value="black">{waiting}</Theme.Provider>);
      await settle(() => module.resolve({ default: Page }));
      expect(find('b').outerHTML).not.to.match(/white|hidden/);
      takeWarnings();
    });
  }

  it('keeps a late boundary’s nodes, and what was typed in them, while its attributes still agree', async () => {
    const Form = () => (
      <input
        className="a"
        style={{ top: 1 }}
        value=""
        onChange={() => {}}
        disabled={false}
        title={undefined}
        required
      />
    );
    const tree = (Type) => (
      <div>
        <React.Suspense>
          <Type />
        </React.Suspense>
      </div>
    );
    const served = serve(() => tree(Form));
    const module = defer();
    adopt(tree(React.lazy(() => module.promise)));
    find('input').value = 'typed';
    await settle(() => module.resolve({ default: Form }));
    expect(elements()).to.have.ordered.members(served);
    expect(find('input').value).to.equal('typed');
    expectLog();
  });

  it('removes a boundary that is still waiting to hydrate', () => {
    const tree = (child) => (
      <div>
        {child && <React.Suspense fallback="wait">{child}</React.Suspense>}
        <hr />
      </div>
    );
    serve(() => tree(<b>ready</b>));
    adopt(tree(React.createElement(React.lazy(() => defer().promise))));
    tools.render(tree(null));
    expectHtml('<div><hr></div>');
  });

  it('confines a mismatch to its boundary', () => {
    const tree = (child) => (
      <div>
        <React.Suspense>{child}</React.Suspense>
        <hr />
      </div>
    );
    serve(() => tree(<b />));
    const rule = find('hr');
    adopt(tree(<i />));
    expectHtml('<div><i></i><hr></div>');
    expect(find('hr')).to.equal(rule);
    expect(takeLog()).to.include('recovered');
    takeWarnings();
  });

  it('lets an error boundary catch while hydrating', () => {
    const Throw = () => expect.fail('boom');
    serve(() => (
      <div>
        <b />
        <hr />
      </div>
    ));
    adopt(
      <div>
        <tools.Boundary>
          <Throw />
        </tools.Boundary>
        <hr />
      </div>,
    );
    expectHtml('<div>caught: boom<hr></div>');
    takeWarnings();
  });

  it('hydrates a whole document', () => {
    const tree = (text) => (
      <html>
        <head>
          <title>{text}</title>
        </head>
        <body>
          <p>{text}</p>
        </body>
      </html>
    );
    const whole = new tools.window.DOMParser().parseFromString(
      `<!doctype html>${write(() => tree('a'), React)}`,
      'text/html',
    );
    const paragraph = whole.querySelector('p');
    let root;
    act(() => (root = hydrateRoot(whole, tree('a'), { onRecoverableError })));
    act(() => root.render(tree('b')));
    expect([whole.title, paragraph.textContent, paragraph.isConnected]).to.deep.equal(['b', 'b', true]);
    expectLog();
  });
});
