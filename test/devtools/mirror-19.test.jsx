/**
 * What React DevTools is given for React 19's additions. panel.registry.test.js has DevTools itself read it.
 */
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { loadTwinfold } from '../support/twinfold.js';

for (const engine of ['legacy', 'fiber']) {
  describe(`the tree that DevTools reads, on ${engine}@19`, () => {
    let React, window, mirror;
    beforeEach(() => {
      ({ window } = new JSDOM());
      React = loadTwinfold(19);
      globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
        supportsFiber: true,
        rendererInterfaces: new Map(),
        inject: () => 1,
        onCommitFiberRoot: (_, root) => (mirror = root),
      };
    });
    afterEach(() => {
      delete globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__;
      window.close();
    });

    async function show(element) {
      const root = React.createRoot(window.document.createElement('div'), { engine });
      root.render(element);
      do await new Promise((resolve) => setTimeout(resolve));
      while (React.engines[engine].isIdle?.() === false);
      return mirror.current.child;
    }
    const listFrom = (link) =>
      link ? [link.memoizedState ?? link.memoizedValue, ...listFrom(link.next)] : [];

    it("has a form's status among the contexts, in its turn, and not among the hooks", async () => {
      const [First, Last] = ['first', 'last'].map((value) => React.createContext(value));
      function Reader() {
        React.use(First);
        React.useFormStatus();
        React.useContext(Last);
        React.useState('state');
      }
      const { memoizedState, dependencies } = await show(<Reader />);
      expect(listFrom(memoizedState)).to.eql(['state']);
      const status = { pending: false, data: null, method: null, action: null };
      expect(listFrom(dependencies.firstContext)).to.eql(['first', status, 'last']);
    });

    it('has a row for an Activity, with its hidden content', async () => {
      const Draft = () => <p />;
      const { type, memoizedProps, child } = await show(
        <React.Activity mode="hidden">
          <Draft />
        </React.Activity>,
      );
      expect([type.name, memoizedProps.mode, child.type]).to.eql(['Activity', 'hidden', Draft]);
    });
  });
}
