import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { Suspense, createContext, createElement as h, useContext } from '../../entries/fiber';
import * as server from '../../entries/fiber-server';

const turn = () => new Promise(setImmediate);
const forever = new Promise(() => {});
function Never() {
  throw forever;
}
function late(children, fallback = 'wait') {
  let isReady = false;
  const promise = turn()
    .then(turn)
    .then(() => (isReady = true));
  const Late = () => {
    if (!isReady) throw promise;
    return children;
  };
  return h(Suspense, { fallback }, h(Late));
}
const stuck = h(Suspense, { fallback: 'wait' }, h(Never));
const parse = (html) => new JSDOM(html, { runScripts: 'dangerously' }).window;

describe("fiber's server renderer", () => {
  it('writes 100,000 levels, with boundaries among them', () => {
    const Level = ({ n }) => (n === 0 ? 'end' : h(n % 10 ? 'b' : Suspense, null, h(Level, { n: n - 1 })));
    expect(server.renderToStaticMarkup(h(Level, { n: 1e5 }))).to.have.length(9e4 * 7 + 3);
  });

  it('keeps options as text, and puts the nonce on every script', async () => {
    const odd = `"'></script><!--<script>&`;
    const options = {
      nonce: odd,
      identifierPrefix: odd,
      bootstrapScriptContent: `seen=${JSON.stringify(odd)}`,
      bootstrapScripts: [odd],
      bootstrapModules: [odd],
    };
    const html = await text(
      await server.renderToReadableStream(h('html', null, h('body', null, late('done'))), options),
    );
    const { document, seen } = parse(html);
    expect([document.doctype.name, document.body.childNodes[1].data, seen]).to.eql(['html', 'done', odd]);
    expect([...document.scripts].map((script) => script.getAttribute('nonce'))).to.eql(Array(4).fill(odd));
  });

  it('leaves a waiting boundary to the client on abort, and tells it', async () => {
    const controller = new AbortController();
    const bootstrapScriptContent =
      'document.querySelector("p").firstChild._reactRetry = function () { told = this.data }';
    const stream = await server.renderToReadableStream(h('p', null, stuck), {
      signal: controller.signal,
      onError: () => '</script>',
      bootstrapScriptContent,
    });
    const html = text(stream);
    await turn();
    controller.abort();
    const { document, told } = parse(await html);
    expect([told, document.querySelector('template').dataset.dgst]).to.eql(['$!', '</script>']);
  });

  it('fails the shell on an error, or on an early abort', async () => {
    const log = [];
    const options = {
      onError: (error) => log.push('error ' + error.message),
      onShellError: () => log.push('shell'),
    };
    server.renderToPipeableStream(
      h(() => expect.fail('boom')),
      options,
    );
    server.renderToPipeableStream(h(Never), options).abort(new Error('stop'));
    await turn();
    expect(log).to.eql(['error boom', 'shell', 'error stop', 'shell']);
  });

  it('waits for a slow reader, and splits no character', async () => {
    const content = 'a' + '😀'.repeat(50000);
    let [html, most] = ['', 0];
    const write = (chunk, _, done) => {
      html += chunk;
      most = Math.max(most, slow.writableLength);
      setImmediate(done);
    };
    const slow = new Writable({ write });
    await once(server.renderToPipeableStream(content).pipe(slow), 'finish');
    expect(html === content).to.equal(true);
    expect(most).to.be.at.most(32768);
  });

  it('sends a boundary over progressiveChunkSize after the shell', async () => {
    const page = h('p', null, h(Suspense, { fallback: 'wait' }, 'rather long'));
    const html = await text(await server.renderToReadableStream(page, { progressiveChunkSize: 5 }));
    expect(html).to.contain('wait<!--/$--></p>');
    expect(parse(html).document.querySelector('p').textContent).to.equal('rather long');
  });

  it('waits for everything in the two older Node streams', async () => {
    expect(await text(server.renderToNodeStream(late(h('i'))))).to.equal('<!--$--><i></i><!--/$-->');
    expect(await text(server.renderToStaticNodeStream(late(h('i'))))).to.equal('<i></i>');
  });

  it('keeps 1,000 requests apart and frees them, with a tenth cut off', async () => {
    const User = createContext(null);
    const Name = () => h('b', null, useContext(User).name);
    const users = [];
    let open = 0;
    const http = createServer(({ url }, response) => {
      const value = { name: url };
      users.push(new WeakRef(value));
      open++;
      const page = h(User.Provider, { value }, late(h(Name)), url.endsWith('0') && stuck);
      const { pipe } = server.renderToPipeableStream(page, {
        onShellReady: () => pipe(response),
        onAllReady: () => open--,
        onError() {},
      });
    });
    await once(http.listen(0, '127.0.0.1'), 'listening');
    const visit = async (path) => {
      const [response] = await once(get({ host: '127.0.0.1', port: http.address().port, path }), 'response');
      if (path.endsWith('0')) response.destroy();
      else expect(await text(response)).to.contain(`<b>${path}</b>`);
    };
    try {
      for (let i = 0; i < 1000; i += 20)
        await Promise.all(Array.from({ length: 20 }, (_, j) => visit(`/${i + j}`)));
      for (let i = 0; open > 0 && i < 10000; i++) await turn();
    } finally {
      http.close().closeAllConnections();
      await once(http, 'close');
    }
    await turn();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    expect([open, users.length, users.filter((user) => user.deref()).length]).to.eql([0, 1000, 0]);
  });
});

describe('a style in markup', () => {
  const css = (style, engine) => server.renderToStaticMarkup(h('p', { style }), { engine });
  for (const engine of ['legacy', 'fiber']) {
    it(`cannot leave its declaration on ${engine}`, () => {
      const values = [
        'red;top:0',
        'a\\\\;top:0',
        '"a',
        'a\\',
        '/*',
        'f(',
        'a}',
        'a{}top:0',
        '"\n;top:0;"',
        'url(a");top:0;")',
        'u\\72l(a");top:0;")',
        'url(/*);top:0;*/)',
      ];
      for (const color of values) expect(css({ color }, engine), color).to.equal('<p></p>');
      expect(css({ 'top:0;color': 'red', '--a;b': 1 }, engine)).to.equal('<p></p>');
    });

    it(`keeps the semicolons that belong to it on ${engine}`, () => {
      for (const value of [
        'url(data:image/png;base64,AA==)',
        'url("a;b")',
        '"a;\\"b"',
        'f(g(1), [a])',
        'red;',
        '{a:b;c:d}',
      ])
        expect(css({ '--x': value }, engine)).to.equal(
          `<p style="--x:${value.replaceAll('"', '&quot;')}"></p>`,
        );
    });
  }
});
