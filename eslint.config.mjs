import { relative, resolve, dirname, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const inLib = (path) => path.startsWith('lib/');

/** For each folder, what its source may not import from the rest of the repository, and the reason to give. */
const LINES = [
  ['lib/', (path) => !inLib(path), 'lib/ is shared by both engines, so it imports nothing outside itself.'],
  ['legacy/', (path) => !/^(lib|legacy)\//.test(path), 'An engine imports lib/ only.'],
  ['fiber/', (path) => !/^(lib|fiber)\//.test(path), 'An engine imports lib/ only.'],
  [
    'fiber/render/',
    (path) => path.startsWith('fiber/commit/'),
    'A render may be thrown away, so it cannot call the commit. Leave a flag on the fiber.',
  ],
  [
    'fiber/commit/',
    (path) => /^fiber\/(render\/|schedule\/schedule$|engine$)/.test(path),
    'The commit starts no render. Give the fiber a lane, and fiber/schedule/ will.',
  ],
  [
    'fiber/server/',
    (path) => !/^(lib|fiber\/server)\//.test(path),
    'The server has no fibers, and its bundle must not hold the client. It imports lib/ only.',
  ],
  [
    'compare/',
    (path, typesOnly) => !/^(compare|entries)\//.test(path) && !(typesOnly && inLib(path)),
    'compare/ uses the engines as a user would: import an entry point, or only types from lib/.',
  ],
];

/** Judges an import by the file that it leads to, which a pattern on its text cannot do at every depth. */
const layers = {
  create(context) {
    const fromTop = (path) => relative(import.meta.dirname, path).replaceAll(sep, '/');
    const file = fromTop(context.filename);

    function check(node) {
      const name = node.source?.value;
      if (typeof name !== 'string') return;
      if (!name.startsWith('.')) {
        if (!/^(compare|lib\/typings)\//.test(file))
          context.report({ node, message: 'The renderer has no dependencies.' });
        return;
      }
      const path = fromTop(resolve(dirname(context.filename), name));
      const typesOnly = node.importKind === 'type' || node.exportKind === 'type';
      for (const [folder, isOverTheLine, message] of LINES) {
        if (file.startsWith(folder) && isOverTheLine(path, typesOnly)) context.report({ node, message });
      }
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};

const DOM_WRITES =
  'appendChild|insertBefore|removeChild|replaceChild|replaceChildren|replaceWith|insertAdjacentHTML|' +
  'setAttribute|setAttributeNS|removeAttribute|removeAttributeNS';

export default defineConfig(
  { ignores: ['dist/', '**/fixtures/'] },
  {
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
  },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'prefer-const': ['error', { destructuring: 'all' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts with properties (`.to.be.true`), and tests catch hold of instances with `self = this`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-this-alias': 'off' },
  },
  {
    // JSX reads whichever `React` is in scope, which these rules cannot see.
    files: ['**/test/**/*.jsx'],
    rules: {
      'no-useless-assignment': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^React$', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{lib,legacy,fiber,compare,entries}/**/*.{ts,tsx}'],
    ignores: ['**/test/**'],
    plugins: { twinfold: { rules: { layers } } },
    rules: { 'twinfold/layers': 'error' },
  },
  {
    files: ['{lib,legacy,fiber}/**/*.ts'],
    ignores: ['**/test/**', 'lib/dom/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `CallExpression > MemberExpression.callee[object.type!='ThisExpression'][property.name=/^(${DOM_WRITES})$/]`,
          message: 'Only lib/dom changes DOM nodes.',
        },
        {
          selector:
            'AssignmentExpression > MemberExpression.left[property.name=/^(innerHTML|textContent|nodeValue)$/]',
          message: 'Only lib/dom changes DOM nodes.',
        },
      ],
    },
  },
);
