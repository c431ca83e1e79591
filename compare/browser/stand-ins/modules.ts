/**
 * Stands in for node:module. A browser has none of Node's own modules, so a scenario cannot import one.
 */
export const isBuiltin = () => false;
export const createRequire = () => () => undefined;
