/**
 * The code of each kind of entry point, for a flavour of the table in entries.mjs. `top` leads from the entry
 * to the top of the repository.
 */
const API = { 18: 'api', 19: 'api-19' };
const ROOT_API =
  'configure createRoot engines hydrate hydrateRoot render unstable_renderSubtreeIntoContainer'.split(' ');

export const MODULE_SOURCES = {
  index: ({ engines, level, top }) => `
    import * as api from '${top}/lib/${API[level]}';
    import { createRootApi } from '${top}/lib/roots';
    ${engines.map((name) => `import { ${name}Engine } from '${top}/${name}/engine';`).join('\n')}

    const roots = /* @__PURE__ */ createRootApi({ ${engines.map((name) => `${name}: ${name}Engine`)} });

    export * from '${top}/lib/${API[level]}';

    // A bundler keeps any property read or spread, and all that it reaches, unless it is inside a pure call.
    ${ROOT_API.map((name) => `export const ${name} = /* @__PURE__ */ (() => roots.${name})();`).join('\n')}
    export default /* @__PURE__ */ Object.assign({}, api, roots);`,

  server: ({ markup, level, top }) => `
    import * as streams from '${top}/fiber/server/${API[level]}';
    import { renderFiberString } from '${top}/fiber/server/string';
    import { renderLegacyString } from '${top}/legacy/markup/server';
    import { createStringApi } from '${top}/lib/server';

    const strings = createStringApi({ legacy: renderLegacyString, fiber: renderFiberString }, '${markup}');

    export * from '${top}/fiber/server/${API[level]}';
    export const { renderToString, renderToStaticMarkup, version } = strings;
    export default { ...strings, ...streams };`,

  static: ({ top }) => `
    import * as api from '${top}/fiber/server/static';

    export * from '${top}/fiber/server/static';
    export default { ...api };`,

  'test-utils': ({ api, top }) => `
    import { render } from './${api}';
    import * as helpers from '${top}/lib/test-utils';
    import { renderDetached } from '${top}/lib/test-utils/render';

    export * from '${top}/lib/test-utils';
    export const renderIntoDocument = renderDetached(render);
    export default { ...helpers, renderIntoDocument };`,

  'jsx-runtime': ({ top }) => `
    import { jsx, jsxDEV, jsxs } from '${top}/lib/element/jsx';
    import { Fragment } from '${top}/lib/element/types';

    export { Fragment, jsx, jsxDEV, jsxs };
    export default { Fragment, jsx, jsxDEV, jsxs };`,

  'compiler-runtime': ({ top }) => `
    import { useMemoCache as c } from '${top}/lib/hooks/public-19';

    export { c };
    export default { c };`,
};
