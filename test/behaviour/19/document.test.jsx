import { expect } from 'chai';
import { behaviour19, withoutMarkers } from '../suite.js';

async function until(isDone) {
  for (let tries = 0; tries < 300; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    if (isDone()) return;
  }
  throw new Error(`Still not true: ${isDone}`);
}

behaviour19('the document', (tools) => {
  const { React, server, window, it, act, settle, log, expectLog, stack } = tools;
  const { Suspense } = React;
  const Sheet = ({ href, precedence = 'p' }) => <link rel="stylesheet" href={href} precedence={precedence} />;

  /** A page for one test, since resources stay for good. */
  function openPage(html = '<head><title>old</title></head><body><div></div></body>') {
    const document = new window.DOMParser().parseFromString(`<!doctype html>${html}`, 'text/html');
    const container = document.body.firstElementChild;
    let root;
    return {
      document,
      container,
      render: (element, into = container) => settle(() => (root ??= tools.createRoot(into)).render(element)),
      hydrate: (element, into = container) =>
        settle(
          () =>
            (root = tools.hydrateRoot(into, element, { onRecoverableError: (error) => log(error.message) })),
        ),
      head: () => withoutMarkers(document.head.innerHTML),
      html: () => withoutMarkers(document.documentElement.outerHTML),
      sheets: () =>
        [...document.querySelectorAll('[data-precedence]')].map(
          (node) => node.getAttribute('href') ?? node.dataset.href,
        ),
      /** Outside `act`, which does not wait for style sheets. */
      async show(element) {
        (root ??= tools.createRoot(container)).render(element);
        await until(() => document.querySelector('link'));
      },
      async finishLoading(outcome, text) {
        await until(() => {
          for (const link of document.querySelectorAll('link')) link.dispatchEvent(new window.Event(outcome));
          return container.textContent === text;
        });
      },
    };
  }

  it('moves metadata to the head, updates it, and removes it', async () => {
    const page = openPage();
    const ref = React.createRef();
    const app = (text) => (
      <p>
        a<title>{text}</title>
        <meta name="description" content={text} ref={ref} />
        <link rel="icon" href={text} />b
      </p>
    );
    for (const text of ['one', 'two']) {
      await page.render(app(text));
      expect(page.head()).to.equal(
        `<title>${text}</title><title>old</title><meta name="description" content="${text}">` +
          `<link rel="icon" href="${text}">`,
      );
      tools.expectHtml('<p>ab</p>', page.container);
      expect(ref.current).to.equal(page.document.querySelector('meta'));
    }
    await page.render(null);
    expect([page.head(), ref.current]).to.eql(['<title>old</title>', null]);
  });

  it('keeps the order of the siblings of what it moves', async () => {
    const page = openPage();
    const child = (key) => (key === 'm' ? <meta key={key} name="m" /> : <i key={key}>{key}</i>);
    for (const keys of ['m', 'amb', 'bcma', 'mab', 'dm']) {
      await page.render([...keys].map(child));
      expect(page.container.textContent).to.equal(keys.replace('m', ''));
      expect(page.head()).to.equal('<title>old</title><meta name="m">');
    }
  });

  it('leaves in place what belongs there', async () => {
    const page = openPage();
    const app = (
      <div>
        <svg>
          <title>shape</title>
        </svg>
        <meta itemProp="a" />
        <link rel="icon" href="a" onLoad={() => {}} />
        <link rel="stylesheet" href="a" />
        <style>{'a>b{}'}</style>
        <script async src="a" onError={() => {}} />
      </div>
    );
    await page.render(app);
    expect(page.head()).to.equal('<title>old</title>');
    expect(page.container.firstChild.children).to.have.length(6);
    expect(withoutMarkers(server.renderToString(app))).to.match(
      /^<div><svg><title>.*<style>a>b{}<.*<\/div>$/,
    );
    tools.takeWarnings();
  });

  it('adds each style and script once, by precedence, and keeps them', async () => {
    const page = openPage();
    const style = (href, precedence) => (
      <style href={href} precedence={precedence}>
        {`.${href[0]}{}`}
      </style>
    );
    const app = (...children) => React.createElement('p', null, ...children);
    const script = <script async src="s.js" />;
    await page.render(app(style('a', 'low'), style('b"]', 'high'), style('a', 'high'), script, script));
    await page.render(app(style('c', 'low'), style('b"]', 'high'), style('d', 'new')));
    await page.render(null);
    expect(page.sheets()).to.eql(['a', 'c', 'b"]', 'd']);
    expect(page.document.head.firstChild.textContent).to.equal('.a{}');
    expect(page.document.querySelectorAll('head script[async]')).to.have.length(1);
  });

  it('gives a shadow root its own styles', async () => {
    const page = openPage();
    const shadow = page.container.attachShadow({ mode: 'open' });
    const inside = shadow.appendChild(page.document.createElement('div'));
    await page.render(<style href="a" precedence="p" />, inside);
    expect([page.sheets(), shadow.firstChild.localName]).to.eql([[], 'style']);
  });

  for (const outcome of ['load', 'error']) {
    it(`shows the fallback until a style sheet's ${outcome} event`, async () => {
      const page = openPage();
      await page.show(
        <Suspense fallback="wait">
          <Sheet href={outcome} />
          content
        </Suspense>,
      );
      tools.expectVisible('wait', page.container);
      await page.finishLoading(outcome, 'content');
      expect(page.head()).to.equal(
        `<link rel="stylesheet" href="${outcome}" data-precedence="p"><title>old</title>` +
          `<link rel="preload" as="style" href="${outcome}">`,
      );
    });
  }

  it("repeats a hoisted element's ref in StrictMode", async () => {
    const ref = (node) => (log(`+${node.localName}`), () => log('-'));
    await openPage().render(
      <React.StrictMode>
        <meta name="a" ref={ref} />
      </React.StrictMode>,
    );
    expectLog('+meta', '-', '+meta');
  });

  it('does not wait for a style sheet inside act', async () => {
    const page = openPage();
    await page.render(
      <Suspense fallback="wait">
        <Sheet href="a.css" />
        content
      </Suspense>,
    );
    tools.expectVisible('content', page.container);
    expect(page.sheets()).to.eql(['a.css']);
  });

  if (!stack) {
    it('keeps the old screen until a style sheet with no boundary has loaded', async () => {
      const page = openPage();
      await page.render('old');
      await page.show([<Sheet key="a" href="a.css" />, 'new']);
      tools.expectVisible('old', page.container);
      await page.finishLoading('load', 'new');
    });
  }

  const FOREIGN = '<link rel="stylesheet" href="x"><script>1</script>';
  const App = ({ lang, title = 'new', children = 'text' }) => (
    <html lang={lang}>
      <head>
        <base href="/" />
        <title>{title}</title>
      </head>
      <body className="app" onClick={() => log('body')}>
        <p onClick={() => log('p')}>{children}</p>
      </body>
    </html>
  );

  it("takes over the document's own html, head and body", async () => {
    const page = openPage(
      `<html id="old"><head><meta name="old">${FOREIGN}</head><body><i></i></body></html>`,
    );
    const { document } = page;
    const frame = () => [document.documentElement, document.head, document.body];
    const before = frame();
    const Top = ({ lang }) => (lang ? <App lang={lang} /> : <u />);
    await page.render(<Top lang="en" />, document);
    document.body.append(document.createElement('foreign'));
    await page.render(<Top lang="fr" />);
    expect([document.documentElement.lang, document.documentElement.id, document.title]).to.eql([
      'fr',
      '',
      'new',
    ]);
    expect([...document.head.children].map((node) => node.localName)).to.have.members([
      'link',
      'script',
      'title',
      'base',
    ]);
    act(() => document.querySelector('p').click());
    expectLog('p', 'body');

    await page.render(<Top />);
    document.body.removeChild(document.querySelector('foreign'));
    expect(page.html()).to.equal(`<html><head>${FOREIGN}</head><body><u></u></body></html>`);
    expect(frame()).to.have.ordered.members(before);
  });

  function Hints() {
    React.prefetchDNS('//dns');
    React.preconnect('//host', { crossOrigin: 'anonymous' });
    React.preload('font', { as: 'font', type: 'font/woff2' });
    React.preload('image', { as: 'image', imageSrcSet: 'image 1x', fetchPriority: 'high' });
    React.preloadModule('module');
    React.preinit('sheet', { as: 'style' });
    React.preinit('script', { as: 'script', nonce: 'n' });
    React.preinitModule('run');
    return null;
  }

  it('writes each hint once, on the page and in markup', () => {
    const expected = [
      'link href=//dns rel=dns-prefetch',
      'link crossorigin= href=//host rel=preconnect',
      'link as=font crossorigin= href=font rel=preload type=font/woff2',
      'link as=image fetchpriority=high imagesrcset=image 1x rel=preload',
      'link data-precedence=default href=sheet rel=stylesheet',
      'script async= nonce=n src=script',
      'script async= src=run type=module',
      'link href=module rel=modulepreload',
    ];
    const listed = ({ head }) =>
      [...head.children].map((node) =>
        [node.localName, ...[...node.attributes].map(({ name, value }) => `${name}=${value}`).sort()].join(
          ' ',
        ),
      );
    const twice = [<Hints key="1" />, <Hints key="2" />];
    expect(listed(openPage(server.renderToString(twice)).document)).to.eql(expected);
    expect(listed(window.document)).to.eql([]);
    tools.render(twice);
    expect(listed(window.document)).to.have.members(expected);
    window.document.head.replaceChildren();
  });

  const article = (
    <article>
      <title>new</title>a
      <meta charSet="utf-8" />b
      <script async src="s.js" />
      <style href="one" precedence="p">
        {'a>b{content:"</style>"}'}
      </style>
      <Sheet href="late.css" precedence="q" />
      <style href="two" precedence="p" />
      <Sheet href="early.css" />
      <img src="a.png" />
      <img src="b.png" loading="lazy" />
      <noscript>
        <meta name="inert" />
      </noscript>
    </article>
  );

  it('writes the parts first in markup, the most urgent before the others', () => {
    expect(withoutMarkers(server.renderToString(article))).to.equal(
      '<meta charSet="utf-8"/><link rel="preload" as="image" href="a.png"/>' +
        '<link rel="stylesheet" href="early.css" data-precedence="p"/>' +
        '<style data-precedence="p" data-href="one two">a>b{content:"</\\73 tyle>"}</style>' +
        '<link rel="stylesheet" href="late.css" data-precedence="q"/><script async="" src="s.js"></script>' +
        '<title>new</title><article>ab<img src="a.png"/><img src="b.png" loading="lazy"/>' +
        '<noscript><meta name="inert"/></noscript></article>',
    );
  });

  it('writes code as it is, and lets none of it end its element', () => {
    const code = 'a > b && "</style></script><i>"';
    const ending = tools.real ? code : `${code}</noscript><i>`;
    const app = (
      <p>
        <script>{code}</script>
        <noscript>
          <style>{ending}</style>
        </noscript>
      </p>
    );
    const markup = withoutMarkers(server.renderToString(app));
    expect(markup).to.contain('<script>a > b && "</style></\\u0073cript><i>"</script>');
    expect(markup).to.contain('<style>a > b && "</\\73 tyle></script><i>"');
    expect(markup.split('</noscript>')).to.have.length(2);
    tools.takeWarnings();
  });

  it("writes them in the head if there is one, but not a fallback's metadata", () => {
    const Waiting = () => React.use(new Promise(() => {}));
    const content = (
      <Suspense fallback={<meta name="wait" />}>
        <Sheet href="a" />
        <Waiting />
      </Suspense>
    );
    const markup = withoutMarkers(server.renderToString(<App lang="en">{content}</App>));
    expect(markup.replace(/<template[^]*<\/template>/, '')).to.equal(
      '<html lang="en"><head><link rel="stylesheet" href="a" data-precedence="p"/><title>new</title>' +
        '<base href="/"/></head><body class="app"><p></p></body></html>',
    );
  });

  // Fiber's markup is React's, as the tests above show, and each engine has to take both kinds.
  for (const engine of tools.real ? [undefined] : ['legacy', 'fiber']) {
    const markupOf = (element) => server.renderToString(element, { engine });
    const nodesOf = (page) => [...page.document.querySelectorAll('*')];

    it(`hydrates ${engine ?? 'its own'} markup that begins with the parts`, async () => {
      const page = openPage(`<body><div>${markupOf(article)}</div>`);
      const nodes = nodesOf(page);
      await page.hydrate(article);
      expectLog();
      expect(nodesOf(page)).to.have.ordered.members(nodes);
      await page.render(null);
      expect(page.document.querySelector('title, meta')).to.equal(null);
    });

    it(`takes over the title in ${engine ?? 'its own'} markup, though its props have changed`, async () => {
      const app = (lang) => (
        <html>
          <head />
          <body>
            <title lang={lang}>{lang}</title>
          </body>
        </html>
      );
      const page = openPage(markupOf(app('en')));
      await page.hydrate(app('fr'), page.document);
      expect(page.head()).to.equal('<title lang="fr">fr</title>');
    });

    it(`tells microdata from the hoisted meta before it in ${engine ?? 'its own'} markup`, async () => {
      const app = (content) => [
        <meta key="a" itemProp="a" content={content} />,
        <meta key="b" charSet="utf-8" />,
      ];
      const page = openPage(`<body><div>${markupOf(app('one'))}</div>`);
      await page.hydrate(app('one'));
      await page.render(app('two'));
      expect([...page.container.children].map((meta) => meta.content)).to.eql(['', 'two']);
    });

    // Inside a boundary, React 19.2 trips over the title that it has moved ahead of the base.
    for (const Around of tools.real ? [React.Fragment] : [React.Fragment, Suspense]) {
      it(`hydrates ${engine ?? 'its own'} markup of a document in ${Around.description}`, async () => {
        const app = (title) => (
          <Around>
            <App lang="en" title={title} />
          </Around>
        );
        const page = openPage(markupOf(app('one')).replace('<head>', `<head>${FOREIGN}`));
        const nodes = nodesOf(page);
        await page.hydrate(app('one'), page.document);
        await page.render(app('two'));
        act(() => page.document.querySelector('p').click());
        expectLog('p', 'body');
        expect(nodesOf(page)).to.have.ordered.members(nodes);
        expect(page.document.title).to.equal('two');
      });
    }

    it(`renders a document afresh if ${engine ?? 'its own'} markup does not fit`, async () => {
      const page = openPage(markupOf(<App lang="en">server</App>).replace('<head>', `<head>${FOREIGN}`));
      await page.hydrate(<App lang="fr">client</App>, page.document);
      expect(tools.takeLog().join()).to.match(/^Hydration failed/);
      expect(page.html()).to.match(/^<html lang="fr">.*<body class="app"><p>client<\/p><\/body>/);
      expect([...page.document.head.children].map((node) => node.localName)).to.have.members([
        'link',
        'script',
        'title',
        'base',
      ]);
      tools.takeWarnings();
    });
  }
});
