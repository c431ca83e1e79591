/**
 * Runs a suite against both engines, and against real React 15 to show that its expectations are right.
 */
import { createWindow, loadReact } from '../../../test/support/oracles';
import Twinfold from '../../../entries/index';
import testUtils from '../../../entries/test-utils';
import { forgetWarnings } from '../../warnings';

/** Calls `define(subject)` in a `describe` for each. Its fields are filled in before each test. */
export function forEachSubject(title, define) {
  for (const name of ['React 15', 'legacy', 'fiber']) {
    describe(`${title}, on ${name}`, () => {
      const subject = { isReact: name === 'React 15' };
      const printError = console.error;

      beforeEach(() => {
        const window = createWindow();
        subject.warnings = [];
        subject.container = window.document.body.appendChild(window.document.createElement('div'));
        globalThis.document = window.document;
        console.error = (...parts) => subject.warnings.push(parts.join(' '));
        if (subject.isReact) {
          const globals = { console: { error: console.error, warn() {} } };
          subject.React = loadReact(15, window, { mode: 'development', globals });
          subject.testUtils = subject.React.testUtils;
        } else {
          forgetWarnings();
          Twinfold.configure({ engine: name });
          Object.assign(subject, { React: Twinfold, testUtils });
        }
      });

      afterEach(() => {
        Twinfold.configure({ engine: undefined });
        console.error = printError;
        delete globalThis.document;
      });

      define(subject);
    });
  }
}
