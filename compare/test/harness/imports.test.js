import { expect } from 'chai';
import { InputError } from '../../index';
import { lastHtml, thrownBy, useProject } from './support';

const show = (imports, element) => `${imports}\nexport default { steps: [${element}] };`;
const click = "({ container }) => container.querySelector('button').click()";

const SUPPORTING_FILES = {
  'parts/index.ts': "export { Row } from './row.js'; export enum Size { Large = 'large' }",
  'parts/row.tsx': 'export const Row = ({ text }: { text: string }) => <li>{text}</li>;',
  'data.json': '\ufeff{ "text": "from JSON" }',
  'old.cjs': "module.exports = () => require('react').createElement('i', null, require('./data').text);",
  'counter.js': 'let count = 0; export const next = () => ++count;',
  'look.module.css': '.big { font-size: 2em }',
  'node_modules/only-esm/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
  'node_modules/only-esm/main.js': `import { jsx } from 'react/jsx-runtime'; import { useState } from 'react';
    export default () => jsx('b', { children: useState('esm')[0] });`,
};

const CASES = {
  'TypeScript.TSX': [
    show("import { Row, Size } from './parts';", '<Row text={Size.Large as string} />'),
    '<li>large</li>',
  ],
  'JSON.js': [
    show("import data from './data.json' with { type: 'json' };", '<p>{data.text}</p>'),
    '<p>from JSON</p>',
  ],
  'CommonJS.js': [
    "const Old = require('./old.cjs'); module.exports = { steps: [<Old />] };",
    '<i>from JSON</i>',
  ],
  'a package with only an ES module.jsx': [show("import Only from 'only-esm';", '<Only />'), '<b>esm</b>'],
  'a CSS module.jsx': [
    show("import look from './look.module.css';", '<p className={look.big} />'),
    '<p class="big"></p>',
  ],
  'modules that keep state.jsx': [
    show("import { next } from './counter'; window.n = (window.n ?? 0) + 1;", '<p>{next()}{window.n}</p>'),
    '<p>11</p>',
  ],
  'the same modules afresh.jsx': [
    show("import { next } from './counter'; window.n = (window.n ?? 0) + 1;", '<p>{next()}{window.n}</p>'),
    '<p>11</p>',
  ],
  'top-level await, dynamic import and the module URL.jsx': [
    show(
      "const { next } = await import('./counter.js');",
      '<p>{next()}{new URL(import.meta.url).protocol}</p>',
    ),
    '<p>1file:</p>',
  ],
  'every name of the renderer.jsx': [
    show(
      `import * as React from 'react'; import Twinfold from 'twinfold'; import { renderToStaticMarkup } from 'react-dom/server';
       import { createRoot } from 'react-dom/client'; import { flushSync } from 'react-dom';
       const node = document.createElement('p');
       flushSync(() => createRoot(node).render('inner'));`,
      '<>{String(React.useState === Twinfold.useState)} {node.innerText ?? node.textContent} {renderToStaticMarkup(<br />)}</>',
    ),
    'true inner &lt;br/&gt;',
  ],
  'zustand.jsx': [
    show(
      `import { create } from 'zustand'; const useCount = create(() => ({ n: 0 }));
       const App = () => <button onClick={() => useCount.setState({ n: 1 })}>{useCount().n}</button>;`,
      `<App />, ${click}`,
    ),
    '<button>1</button>',
  ],
  'React Router, which checks the types of its children.jsx': [
    show(
      "import { MemoryRouter, Route, Routes, useNavigate } from 'react-router'; const Home = () => { const go = useNavigate(); return <button onClick={() => go('/next')} />; };",
      `<MemoryRouter><Routes><Route path="/" element={<Home />} /><Route path="/next" element={<p>next</p>} /></Routes></MemoryRouter>, ${click}`,
    ),
    '<p>next</p>',
  ],
};

describe("a scenario's imports", function () {
  this.timeout(120_000);
  const project = useProject();
  let reports;

  before(async () => {
    project.write(SUPPORTING_FILES);
    for (const name of ['zustand', 'react-router', 'react-18', 'react-dom-18']) project.install(name);
    const files = Object.fromEntries(Object.entries(CASES).map(([file, [source]]) => [file, source]));
    reports = await project.compareFiles(files, { engines: ['legacy', 'fiber', 'react-18'] });
  });

  for (const [file, [, html]] of Object.entries(CASES)) {
    const [name] = file.split('.');
    it(`can be ${name}`, () => expect(lastHtml(reports[name])).to.eql([html, html, html]));
  }

  it('are bad input when one is missing, with the file that asked for it', async () => {
    const error = await thrownBy(project.compareFiles({ 'lost.jsx': show("import './nowhere';", 'null') }));
    expect(error).to.be.instanceOf(InputError);
    expect(error.message).to.include('lost.jsx: cannot import "./nowhere"');
  });
});
