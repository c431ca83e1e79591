import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { installTools } from './tools';

/** A piece of text that only that part of the library has. */
const PARTS = {
  createClass: 'createClass needs a spec',
  PropTypes: 'arrayOf exact',
  factories: 'abbr address area',
  legacy: 'react-empty: ',
  roots: 'Unknown moves',
};

const IMPORTS = {
  'element.mjs': `import { createElement } from 'twinfold'; console.log(createElement('p'));`,
  'element-19.mjs': `import { createElement } from 'twinfold/19'; console.log(createElement('p'));`,
  'root.mjs': `import { createRoot, useState } from 'twinfold/fiber'; console.log(createRoot, useState);`,
  'all.mjs': `import React from 'twinfold'; console.log(React);`,
};

describe('tree shaking', () => {
  for (const bundler of ['esbuild', 'vite', 'vite-6', 'webpack']) {
    it(`leaves ${bundler} only what is imported`, () => {
      const project = installTools();
      for (const [name, code] of Object.entries(IMPORTS)) project.write(name, code);
      const output = project.run(process.execPath, ['shake.mjs', bundler, ...Object.keys(IMPORTS)]);
      const [element, element19, root, all] = JSON.parse(output);
      const partsIn = (code) => Object.keys(PARTS).filter((part) => code.includes(PARTS[part]));

      for (const code of [element, element19]) expect(gzipSync(code).length).to.be.below(2000);
      expect(partsIn(root)).to.deep.equal(['roots']);
      expect(partsIn(all)).to.deep.equal(Object.keys(PARTS));
    });
  }
});
