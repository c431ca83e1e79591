import { expect } from 'chai';
import { beyondReact } from '../behaviour/suite.js';

beyondReact('a root, from inside its own callbacks,', (tools) => {
  const { React, it, page, act, expectHtml, takeWarnings } = tools;

  const APIS = {
    createRoot: () => tools.createRoot(),
    render: () => ({
      render: (element) => React.render(element, page.container),
      unmount: () => React.unmountComponentAtNode(page.container),
    }),
  };

  /** Each ends with the HTML that it should leave. */
  const ACTIONS = {
    'is unmounted': (root) => (root.unmount(), ''),
    'is given another tree': (root) => (root.render(<h1>next</h1>), '<h1>next</h1>'),
    'is given another tree in flushSync': (root) => (
      React.flushSync(() => root.render(<h1>next</h1>)),
      '<h1>next</h1>'
    ),
    'is replaced by a new root'(root, open) {
      root.unmount();
      open().render(<span>next</span>);
      return '<span>next</span>';
    },
  };

  const SITES = [
    'constructor',
    'render',
    'componentWillReceiveProps',
    'getSnapshotBeforeUpdate',
    'componentDidMount',
    'componentDidUpdate',
    'componentWillUnmount',
    'updater',
    'setState callback',
    'ref',
    'cleared ref',
    'layout effect',
    'layout clean-up',
    'passive effect',
    'passive clean-up',
    'handler',
  ];

  /** A tree that calls `at` from every kind of callback, and counts what it has set up and not yet undone. */
  function createApp(at) {
    const live = { count: 0 };
    const effect = (kind) => () => {
      live.count++;
      at(`${kind} effect`);
      return () => (live.count--, at(`${kind} clean-up`));
    };
    const ref = (node) => ((live.count += node ? 1 : -1), at(node ? 'ref' : 'cleared ref'));
    function Hooks() {
      React.useLayoutEffect(effect('layout'));
      React.useEffect(effect('passive'));
      return <b ref={ref} onClick={() => at('handler')} />;
    }
    class Class extends React.Component {
      state = (at('constructor'), {});
      UNSAFE_componentWillReceiveProps = () => at('componentWillReceiveProps');
      componentDidMount() {
        live.count++;
        at('componentDidMount');
        this.setState(
          () => at('updater'),
          () => at('setState callback'),
        );
      }
      componentWillUnmount = () => (live.count--, at('componentWillUnmount'));
      render = () => (at('render'), (<Snapshot />));
    }
    class Snapshot extends React.Component {
      getSnapshotBeforeUpdate = () => (at('getSnapshotBeforeUpdate'), null);
      componentDidUpdate = () => at('componentDidUpdate');
      render = () => <Hooks />;
    }
    const App = ({ isFull }) => (
      <>
        text
        <p>
          {isFull && <Class />}
          <Hooks />
          {isFull && <Class />}
        </p>
      </>
    );
    return { App, live };
  }

  for (const [api, open] of Object.entries(APIS)) {
    for (const [outcome, action] of Object.entries(ACTIONS)) {
      it(`${outcome} safely under ${api}`, () => {
        for (const site of SITES) {
          page.container = tools.addContainer();
          const root = open();
          let html = null;
          const { App, live } = createApp((name) => {
            if (name !== site || html !== null) return;
            html = '';
            html = action(root, open);
          });
          const steps = [
            () => root.render(<App isFull />),
            () => root.render(<App isFull />),
            () => page.container.querySelector('b').click(),
            () => root.render(<App />),
          ];
          try {
            for (const step of steps) if (html === null) act(step);
            expectHtml(html);
            expect(live.count, 'what was not cleaned up').to.equal(0);
          } catch (error) {
            error.message = `In ${site}: ${error.message}`;
            throw error;
          }
        }
        takeWarnings();
      });
    }
  }
});
