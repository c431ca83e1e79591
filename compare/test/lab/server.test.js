import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { InputError } from '../../input-error';
import { readScenario, runLabCommand } from '../../lab/command';
import { serveLab } from '../../lab/server';

const refusal = (promise) =>
  promise.then(
    () => expect.fail('it was accepted'),
    (error) => (error instanceof InputError ? error.message : Promise.reject(error)),
  );

describe('the lab’s server', () => {
  let top, folder, file, server, url;

  const get = (path, options) =>
    new Promise((resolve, reject) => {
      const send = request(url, { path, agent: false, ...options }, async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, type: response.headers['content-type'], body });
      });
      send.on('error', reject).end();
    });
  const served = async () =>
    JSON.parse(JSDOM.fragment((await get('/')).body).querySelector('#scenario').textContent);

  before(async () => {
    top = mkdtempSync(join(tmpdir(), 'twinfold lab '));
    folder = join(top, 'lab');
    file = join(top, 'mine.jsx');
    mkdirSync(folder);
    copyFileSync(new URL('../../lab/page/index.html', import.meta.url), join(folder, 'index.html'));
    writeFileSync(join(folder, 'lab.js'), 'lab');
    writeFileSync(join(top, 'neighbour.js'), 'export default 1;');
    ({ server, url } = await serveLab({ folder, port: 0, readScenario: () => readScenario(file) }));
  });
  beforeEach(() => writeFileSync(file, 'export default { steps: [<p />] };'));
  after(() => {
    server.close();
    rmSync(top, { recursive: true });
  });

  it('serves the lab, on the loopback address only', async () => {
    expect(server.address().address).to.equal('127.0.0.1');
    expect(await get('/lab.js?x')).to.deep.equal({
      status: 200,
      type: 'text/javascript; charset=utf-8',
      body: 'lab',
    });
  });

  it('serves no other file', async () => {
    for (const path of [
      '/neighbour.js',
      '/../neighbour.js',
      '/%2e%2e/neighbour.js',
      '/..\\mine.jsx',
      '/%',
      '//',
    ]) {
      expect((await get(path)).status, path).to.equal(404);
    }
  });

  it('answers only reads, and only under its own name', async () => {
    expect((await get('/', { method: 'POST' })).status).to.equal(405);
    expect((await get('/', { headers: { host: 'lab.example' } })).status).to.equal(403);
    expect((await get('/', { headers: { host: 'localhost:1234' } })).status).to.equal(200);
  });

  it('puts the scenario in the page as text, as the file is now', async () => {
    const source = `// </script><script>x</script> <!-- $& $'\nexport default { steps: [null] };`;
    writeFileSync(file, source);
    expect(await served()).to.include({ name: 'mine.jsx', source });
  });

  it('sends along the modules that the scenario imports', async () => {
    writeFileSync(file, `import n from './neighbour'; export default { steps: [<p>{n}</p>] };`);
    const { bundle, imports } = await served();
    for (const { code } of [bundle.script, imports]) expect(code).to.include('neighbour');
  });

  it('still serves a file with a syntax error, and says when the file has gone', async () => {
    writeFileSync(file, '\n<p>');
    expect((await served()).source).to.equal('\n<p>');
    expect((await served()).error).to.include('mine.jsx:2:');
    rmSync(file);
    expect((await served()).error).to.include('Cannot read');
  });

  it('serves the images of an app, and nothing else of it', async () => {
    for (const name of ['a b.png', '.hidden.png']) writeFileSync(join(top, name), 'image');
    const statuses = async () => {
      await served();
      const paths = ['/a%20b.png', '/.hidden.png', '/neighbour.js'];
      return Promise.all(paths.map(async (path) => (await get(path)).status));
    };
    expect(await statuses()).to.eql([404, 404, 404]);
    writeFileSync(file, 'export default () => <p />;');
    expect(await statuses()).to.eql([200, 404, 404]);
  });

  it('names a busy port, and what to do about it', async () => {
    const { port } = server.address();
    expect(await refusal(serveLab({ folder, port }))).to.include(
      `Port ${port} is already in use. Choose another`,
    );
  });

  it('says when the lab has not been built', async () => {
    expect(await refusal(serveLab({ folder: top, port: 0 }))).to.include('npm run build');
  });
});

describe('twinfold lab', () => {
  for (const [argv, message] of [
    [['missing.jsx'], 'Scenario file not found: missing.jsx'],
    [['reverse', 'swap'], 'one scenario at a time'],
    [['--port', 'http'], '"http" is not a port'],
    [['--port', '65536'], '"65536" is not a port'],
    [['--port'], '--port'],
    [['--open'], "Unknown option '--open'"],
  ]) {
    it(`refuses ${argv.join(' ')}`, async () =>
      expect(await refusal(runLabCommand(argv))).to.include(message));
  }
});
