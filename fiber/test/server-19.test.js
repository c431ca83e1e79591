import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { createWindow, loadReact } from '../../test/support/oracles.js';
import { loadTwinfold } from '../../test/support/twinfold.js';

describe("fiber's server renderer at level 19", () => {
  const React = loadTwinfold(19);
  const { createElement: h, Suspense, server, statics } = React;
  const stream = async (element, options, R = React) =>
    text(await R.server.renderToReadableStream(element, options));
  const boundary = (children) => h('p', null, h(Suspense, { fallback: 'wait' }, children));
  const late = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
  let oracle;
  before(() => (oracle = loadReact('19.2', createWindow())));

  for (const name of ['prerender', 'prerenderToNodeStream']) {
    it(`${name} waits for everything, and writes it in place`, async () => {
      const long = 'é'.repeat(40000);
      const { prelude, postponed } = await statics[name](boundary(late(long)));
      expect([(await text(prelude)).replace('<!-- -->', ''), postponed]).to.eql([
        `<p><!--$-->${long}<!--/$--></p>`,
        null,
      ]);
      expect('pipe' in prelude).to.equal(name !== 'prerender');
    });

    it(`${name} leaves to the client what an abort cuts short, and rejects if that is the shell`, async () => {
      const options = () => ({ signal: AbortSignal.timeout(1), onError() {} });
      const { prelude } = await statics[name](boundary(new Promise(() => {})), options());
      expect(await text(prelude)).to.match(/^<p><!--\$!-->.*wait/s);
      const error = await statics[name](new Promise(() => {}), options()).catch((thrown) => thrown);
      expect(error.name).to.equal('TimeoutError');
    });
  }

  it('replays a component with the promises that it made in its earlier tries, as React does', async () => {
    for (const R of [oracle, React]) {
      let tries = 0;
      function Uncached() {
        const attempt = ++tries;
        return `${R.use(late(`a${attempt}`))} ${R.use(late(`b${attempt}`))}`;
      }
      const html = await stream(R.createElement('p', null, R.createElement(Uncached)), {}, R);
      expect([html.replace('<!-- -->', ''), tries]).to.eql(['<p>a1 b2</p>', 3]);
    }
  });

  it("streams React's markup for an Activity, and never waits for hidden content", async () => {
    const markupOn = (R) => {
      const within = (mode, child) =>
        R.createElement(R.Activity, { mode }, R.createElement('b', null, child));
      const never = new Promise(() => {});
      return stream(R.createElement('p', null, within('visible', late('a')), within('hidden', never)), {}, R);
    };
    expect(await markupOn(React)).to.equal(await markupOn(oracle));
  });

  it('says that it cannot resume', () => {
    const { resumeAndPrerender, resumeAndPrerenderToNodeStream } = statics;
    const all = [
      server.resume,
      server.resumeToPipeableStream,
      resumeAndPrerender,
      resumeAndPrerenderToNodeStream,
    ];
    for (const resume of all) expect(resume).to.throw('cannot resume a render');
  });

  it('tells onError where the error was', async () => {
    let stack;
    const Broken = () => expect.fail();
    await stream(boundary(h(Broken)), { onError: (_, info) => void (stack = info.componentStack) });
    expect(stack).to.match(/Broken.* p/s);
  });

  it('sends a large boundary after the shell, as React does', async () => {
    for (const R of [oracle, React]) {
      const page = (length) =>
        stream(R.createElement('p', null, R.createElement(R.Suspense, null, 'a'.repeat(length))), {}, R);
      expect([(await page(12000)).includes('$?'), (await page(13000)).includes('$?')]).to.eql([false, true]);
    }
  });

  it("writes React's import map, bootstrap scripts and preloads", async () => {
    const options = {
      importMap: { imports: { a: '</script><!--' } },
      bootstrapScripts: ['a.js', { src: 'b.js', integrity: 'b', crossOrigin: 'use-credentials' }],
      bootstrapModules: [{ src: 'c.js', integrity: 'c', crossOrigin: '' }],
    };
    const read = async (R) =>
      [...JSDOM.fragment(await stream('page', options, R)).children].map((node) => [
        node.text && JSON.parse(node.text),
        ...[...node.attributes]
          .flatMap(({ name, value }) => (name === 'id' ? [] : `${name}=${value}`))
          .sort(),
      ]);
    expect(await read(React))
      .to.eql(await read(oracle))
      .and.have.length(7);
  });

  it("gives onHeaders the addresses of React's Link header", async () => {
    async function read(R) {
      function Page() {
        R.preconnect('https://a.example');
        R.preload('f.woff2', { as: 'font' });
        R.preload('late.js', { as: 'script' });
        return R.createElement('img', { src: 'i.png' });
      }
      let links;
      await stream(R.createElement(Page), { onHeaders: (headers) => (links = headers.get('Link')) }, R);
      return links.match(/<.*?>; rel=\w+/g);
    }
    expect(await read(React))
      .to.eql(await read(oracle))
      .and.have.length(3);
  });

  it('keeps text as text in the Link header, and leaves out what does not fit', async () => {
    const images = ['x'.repeat(100), 'é>\r\nSet-Cookie: a\ud800'].map((src) => h('img', { src, key: src }));
    const calls = [];
    await statics.prerenderToNodeStream(images, {
      maxHeadersLength: 99,
      onHeaders: (each) => calls.push(each),
    });
    expect(calls).to.eql([{ Link: '<%C3%A9%3E%0D%0ASet-Cookie: a%EF%BF%BD>; rel=preload; as="image"' }]);
  });

  it('puts the script part of a nonce on every script and preload', async () => {
    const options = { nonce: { script: 'a', style: 'b' }, importMap: {}, bootstrapScripts: ['a.js'] };
    const nodes = JSDOM.fragment(await stream(boundary(late('x')), options)).querySelectorAll('script, link');
    expect([...nodes].map((node) => node.getAttribute('nonce'))).to.eql(['a', 'a', 'a', 'a']);
  });

  for (const [tag, namespaceURI] of [
    ['svg', 'http://www.w3.org/2000/svg'],
    ['math', 'http://www.w3.org/1998/Math/MathML'],
  ]) {
    it(`streams into ${tag} by namespaceURI`, async () => {
      const html = await stream(h(Suspense, null, late(h('title', null, 't'))), { namespaceURI });
      const at = html.indexOf('<!--/$-->') + '<!--/$-->'.length;
      const { window } = new JSDOM(`<${tag}>${html.slice(0, at)}</${tag}>${html.slice(at)}`, {
        runScripts: 'dangerously',
      });
      expect(window.document.querySelector(`${tag} > title`).namespaceURI).to.equal(namespaceURI);
    });
  }
});
