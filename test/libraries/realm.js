/**
 * Bundles unmodified libraries with `react` and `react-dom` aliased to the built package, as an app would,
 * and runs the bundle in a jsdom window. Real React takes the same tests, which shows that they are right.
 */
import { buildSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { packageRoot } from '../../compare/paths';
import { MessageChannel } from '../support/message-channel.js';

const ENTRY = `
  export { default as React } from 'react';
  export * as redux from 'redux';
  export * as reactRedux from 'react-redux';
  export * as router from 'react-router';
  export * as zustand from 'zustand';
  export * as emotion from '@emotion/react';
  export { default as styled } from '@emotion/styled';
  export * as transitions from 'react-transition-group';
  export * as headless from '@headlessui/react';
  export * as testing from '@testing-library/react';
  export { default as userEvent } from '@testing-library/user-event';`;

const SUBJECTS = [
  { react: 'react-18', dom: 'react-dom-18', mode: 'development' },
  { react: 'twinfold/legacy', mode: 'development' },
  { react: 'twinfold/legacy', mode: 'production' },
  { react: 'twinfold/fiber', mode: 'development' },
  { react: 'twinfold/fiber', mode: 'production' },
];
const pages = new Map();

/** Calls `define(use)` for each subject. In a test, `use()` gives the libraries, a `user` and the `window`. */
export function forEachBuild(title, define) {
  for (const subject of SUBJECTS) {
    describe(`${title}, on ${subject.react} in ${subject.mode}`, () => {
      let page;
      before(function () {
        this.timeout(120_000);
        if (!pages.has(subject)) pages.set(subject, openPage(subject));
        page = pages.get(subject);
      });
      afterEach('nothing was logged', () => {
        page.testing.cleanup();
        const logged = page.logged.splice(0);
        if (logged.length > 0) throw new Error(logged.join('\n'));
      });
      define(() => ({ ...page, screen: page.testing.screen, user: page.userEvent.setup() }));
    });
  }
}

function openPage(subject) {
  const logged = [];
  const virtualConsole = new VirtualConsole();
  for (const kind of ['error', 'warn', 'jsdomError'])
    virtualConsole.on(kind, (...parts) => logged.push(parts.join(' ')));
  const options = {
    url: 'http://localhost/',
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  };
  const { window } = new JSDOM('<!doctype html><body></body>', options);
  addMissingGlobals(window);
  return { ...window.eval(`${bundle(subject)};libraries`), window, logged };
}

function bundle({ react, dom = react, mode }) {
  return buildSync({
    stdin: { contents: ENTRY, resolveDir: packageRoot },
    absWorkingDir: packageRoot,
    alias: { react, 'react-dom': dom },
    conditions: ['module', mode],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    minify: mode === 'production',
    bundle: true,
    globalName: 'libraries',
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text;
}

/** What every browser has and jsdom lacks. */
function addMissingGlobals(window) {
  Object.assign(window, { AbortController, Headers, MessageChannel, Request, Response, TextEncoder });
  window.ResizeObserver = class {
    observe() {}
    unobserve() {}
    disconnect() {}
  };
  window.Element.prototype.scrollIntoView = () => {};
  window.Element.prototype.getAnimations = () => [];
}
