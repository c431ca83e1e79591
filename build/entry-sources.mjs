/**
 * The code of each kind of entry point, for a flavour of the table in entries.mjs.
 */
export const MODULE_SOURCES = {
  index: ({ engines }) => `
    import * as api from '../lib/api';
    import { createRootApi } from '../lib/roots';
    ${engines.map((name) => `import { ${name}Engine } from '../${name}/engine';`).join('\n')}

    const roots = /* @__PURE__ */ createRootApi({ ${engines.map((name) => `${name}: ${name}Engine`)} });

    export * from '../lib/api';
    export const {
      configure, createRoot, engines, hydrate, hydrateRoot, render, unstable_renderSubtreeIntoContainer,
    } = roots;
    export default { ...api, ...roots };`,

  server: ({ markup }) => `
    import * as streams from '../fiber/server/api';
    import { renderFiberString } from '../fiber/server/string';
    import { renderLegacyString } from '../legacy/markup/server';
    import { createStringApi } from '../lib/server';

    const strings = createStringApi({ legacy: renderLegacyString, fiber: renderFiberString }, '${markup}');

    export * from '../fiber/server/api';
    export const { renderToString, renderToStaticMarkup, version } = strings;
    export default { ...strings, ...streams };`,

  'test-utils': ({ api }) => `
    import { render } from './${api}';
    import * as helpers from '../lib/test-utils';
    import { renderDetached } from '../lib/test-utils/render';

    export * from '../lib/test-utils';
    export const renderIntoDocument = renderDetached(render);
    export default { ...helpers, renderIntoDocument };`,

  'jsx-runtime': () => `
    import { jsx, jsxDEV, jsxs } from '../lib/element/jsx';
    import { Fragment } from '../lib/element/types';

    export { Fragment, jsx, jsxDEV, jsxs };
    export default { Fragment, jsx, jsxDEV, jsxs };`,
};
