/**
 * The types behind `jsxImportSource: "twinfold"`.
 */
export { Fragment, jsx, jsxs, type JSX } from 'react/jsx-runtime';
export { jsxDEV } from 'react/jsx-dev-runtime';
