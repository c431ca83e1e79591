import { relative, resolve, dirname, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder's source may import from the rest of the repository, and the reason to give if not. */
const LAYERS = {
  lib: {
    allows: () => false,
    reason: 'lib/ is shared by both engines, so it imports nothing outside itself.',
  },
  legacy: { allows: (path) => path.startsWith('lib/'), reason: 'An engine imports lib/ only.' },
  fiber: { allows: (path) => path.startsWith('lib/'), reason: 'An engine imports lib/ only.' },
  compare: {
    allows: (path, typesOnly) => path.startsWith('entries/') || (typesOnly && path.startsWith('lib/')),
    reason: 'compare/ uses the engines as a user would: import an entry point, or only types from lib/.',
  },
};

/** Judges an import by the file that it leads to, which a pattern on its text cannot do at every depth. */
const layers = {
  create(context) {
    const fromTop = (path) => relative(import.meta.dirname, path).replaceAll(sep, '/');
    const file = fromTop(context.filename);
    const folder = file.split('/')[0];

    function check(node) {
      const name = node.source?.value;
      if (typeof name !== 'string') return;
      if (!name.startsWith('.')) {
        if (folder !== 'compare' && !file.startsWith('lib/typings/'))
          context.report({ node, message: 'The renderer has no dependencies.' });
        return;
      }
      const path = fromTop(resolve(dirname(context.filename), name));
      const typesOnly = node.importKind === 'type' || node.exportKind === 'type';
      if (path.split('/')[0] === folder || LAYERS[folder].allows(path, typesOnly)) return;
      context.report({ node, message: LAYERS[folder].reason });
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
    files: ['{lib,legacy,fiber,compare}/**/*.{ts,tsx}'],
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
