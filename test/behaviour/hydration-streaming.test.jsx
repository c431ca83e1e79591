import { expect } from 'chai';
import { behaviour, behaviour19, defer } from './suite.js';

for (const group of [behaviour, behaviour19]) {
  group('hydration that takes its time', (tools) => {
    const { React, it, document, page, stack, real, settle, log, expectLog, expectVisible, find } = tools;
    const { Suspense } = React;
    const Theme = React.createContext('white');
    const PENDING = '<!--$?--><template></template><i>wait</i><!--/$-->';
    const onRecoverableError = (error, info) =>
      log(`recovered ${(group === behaviour ? info : error).digest}`);
    const start = (element) =>
      (page.root = tools.hydrateRoot(page.container, element, { onRecoverableError }));
    function Button({ name }) {
      React.useLayoutEffect(() => log(`mount ${name}`), []);
      const handlers = { onClickCapture: () => log('capture'), onClick: () => log('click') };
      return <button id={name} className={React.useContext(Theme)} {...handlers} />;
    }
    const inBoundary = (child) => <Suspense fallback={<i>wait</i>}>{child}</Suspense>;
    const app = <div>{inBoundary(<Button name="a" />)}</div>;

    async function startPending(readyState = 'loading') {
      Object.defineProperty(document, 'readyState', { value: readyState, configurable: true });
      page.container.innerHTML = `<div>${PENDING}</div>`;
      const marker = find('template').previousSibling;
      await settle(() => start(app));
      return marker;
    }
    function deliver(marker) {
      find('template').remove();
      find('i').outerHTML = '<button id="a" class="white"></button>';
      marker.data = '$';
      marker._reactRetry();
    }

    it('keeps a pending fallback, and adopts the content when it arrives', async () => {
      const marker = await startPending();
      expectVisible('wait');
      expectLog();
      let button;
      await settle(() => (deliver(marker), (button = find('button'))));
      tools.act(() => button.click());
      expectLog('mount a', 'capture', 'click');
    });

    it('renders a pending boundary that fails, and reports its digest', async () => {
      const marker = await startPending();
      find('template').dataset.dgst = 'why';
      marker.data = '$!';
      await settle(() => marker._reactRetry());
      expectLog('mount a', 'recovered why');
      expectVisible('');
    });

    it('removes the content that has just arrived, with its boundary', async () => {
      const marker = await startPending();
      await settle(() => (deliver(marker), React.flushSync(() => page.root.render(<div />))));
      tools.expectHtml('<div></div>');
    });

    if (group === behaviour19) {
      it('renders a boundary that a finished document has left pending', async () => {
        await startPending('complete');
        expectLog('mount a', 'recovered undefined');
      });
    }
    if (stack) return;

    it('hydrates a clicked boundary first, even before its root, and handles the click', async () => {
      const tree = (
        <div>
          {inBoundary(<Button name="a" />)}
          {inBoundary(<p>{inBoundary(<Button name="b" />)}</p>)}
        </div>
      );
      const button = (id) => `<!--$--><button id="${id}" class="white"></button><!--/$-->`;
      page.container.innerHTML = `<div>${button('a')}<!--$--><p>${button('b')}</p><!--/$--></div>`;
      await settle(() => (start(tree), find('#b').click()));
      expectLog('mount b', 'capture', 'click', 'mount a');
    });

    it('keeps the nodes of a boundary whose props and context change before it hydrates', async () => {
      const module = defer();
      const Lazy = React.lazy(() => module.promise);
      const tree = (theme, name) => (
        <Theme.Provider value={theme}>
          <div>{inBoundary(<Lazy name={name} />)}</div>
        </Theme.Provider>
      );
      page.container.innerHTML = '<div><!--$--><button id="a" class="white"></button><!--/$--></div>';
      const button = find('button');
      await settle(() => start(tree('white', 'a')));
      // React keeps them only in a transition.
      await settle(() =>
        (real ? React.startTransition : React.flushSync)(() => page.root.render(tree('black', 'b'))),
      );
      await settle(() => module.resolve({ default: Button }));
      expect(find('#b.black')).to.equal(button);
      expectLog('mount a');
    });
  });
}
