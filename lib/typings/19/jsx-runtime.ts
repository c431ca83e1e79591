/**
 * The types behind `jsxImportSource: "twinfold/19"`.
 */
export { Fragment, jsx, jsxs, type JSX } from 'react-19-types/jsx-runtime';
export { jsxDEV } from 'react-19-types/jsx-dev-runtime';
