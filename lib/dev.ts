/**
 * Whether this is a development build. The production build swaps this module for one that says
 * `false`, and the bundler then drops every warning and all tracing.
 */
export const DEV: boolean = true;
