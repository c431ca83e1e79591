import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

behaviour19('StrictMode', ({ React, it, render, log, expectLog, expectHtml, click }) => {
  const strictly = (element) => render(<React.StrictMode>{element}</React.StrictMode>);

  it('remounts refs too, and takes parents down first', () => {
    const logging = (name) => () => (log(`+${name}`), () => log(`-${name}`));
    function Part({ name, children }) {
      React.useLayoutEffect(logging(name), []);
      return children;
    }
    class Class extends React.Component {
      componentWillUnmount = () => log('unmount');
      render = () => null;
    }
    strictly(
      <Part name="parent">
        <a ref={logging('a')} />
        <Class ref={logging('class')} />
      </Part>,
    );
    const mount = ['+a', '+class', '+parent'];
    expectLog(...mount, '-parent', '-a', '-class', 'unmount', ...mount);
  });

  it('calls a hook’s functions twice, and reuses the results in the second render', () => {
    const seen = new Set();
    function Twice() {
      log('render');
      React.useState(() => log('initial'));
      seen.add(React.useMemo(() => (log('memo'), {}), []));
      seen.add(React.useCallback(() => {}, []));
    }
    strictly(<Twice />);
    expectLog('render', 'initial', 'initial', 'memo', 'memo', 'render');
    expect(seen.size).to.equal(2);
  });

  it('calls a reducer twice', () => {
    function Counter() {
      const [count, add] = React.useReducer((total) => (log('reduce'), total + 1), 0);
      return <b onClick={add}>{count}</b>;
    }
    strictly(<Counter />);
    click('b');
    expectLog('reduce', 'reduce');
    expectHtml('<b>1</b>');
  });
});

behaviour19(
  'smaller changes',
  ({ React, server, window, stack, it, render, log, expectLog, expectHtml, page }) => {
    it('spells ids so that a selector can hold them', () => {
      const Ids = () => React.useId() + React.useId();
      const markup = server.renderToString(
        <p>
          <Ids />
          <b />
        </p>,
        { identifierPrefix: 'x' },
      );
      expect(markup).to.include('_xR_1__xR_1H1_');
      render(<Ids />);
      expect(page.container.textContent).to.match(/^(_r_\w+?_){2}$/);
    });

    it('caches nothing on the client', () => {
      const make = React.cache((value) => ({ value }));
      const Reader = () => log([make(1), make(1) === make(1), React.cacheSignal()]);
      render(<Reader />);
      expectLog([{ value: 1 }, false, null]);
    });

    it('gives the owners while rendering, and null at rest', () => {
      const Inner = () => log([/Outer/, /Inner/].map((name) => name.test(React.captureOwnerStack())));
      const Outer = () => <Inner />;
      render(<Outer />);
      expectLog([true, false]);
      expect(React.captureOwnerStack()).to.equal(null);
    });

    if (stack) return;

    function mountText() {
      let setText;
      function Text() {
        const [text, set] = React.useState('');
        setText = set;
        return text;
      }
      render(<Text />);
      return (letter) => setText((text) => text + letter);
    }

    it('takes a waiting update along with a sync one', () => {
      const add = mountText();
      add('a');
      React.flushSync(() => add('b'));
      expectHtml('ab');
    });

    it('finishes a transition from popstate before the next task', async () => {
      const add = mountText();
      // In a browser, the microtasks run while the event is still the current one.
      Object.defineProperty(window, 'event', {
        value: new window.Event('popstate'),
        configurable: true,
        writable: true,
      });
      React.startTransition(() => add('a'));
      await null;
      window.event = undefined;
      expectHtml('a');
    });
  },
);

behaviour19('propTypes', ({ React, it, render, log, expectLog }) => {
  it('are not checked', () => {
    const Plain = () => null;
    class Class extends React.Component {
      render = () => null;
    }
    const types = [Plain, Class, React.memo(Plain), React.forwardRef(Plain)];
    for (const Type of types) {
      Type.propTypes = { children: () => void log('checked') };
      render(<Type />);
    }
    expectLog();
  });
});

behaviour19(
  'a class whose contextType has a new value',
  ({ React, it, render, log, expectLog, expectHtml }) => {
    it('is asked shouldComponentUpdate, and renders whatever the answer', () => {
      const Theme = React.createContext();
      class Reader extends React.Component {
        static contextType = Theme;
        shouldComponentUpdate = (props, state, next) => (log(`asked about ${next}`), false);
        render = () => this.context;
      }
      const reader = <Reader />;
      for (const value of ['light', 'dark']) render(<Theme value={value}>{reader}</Theme>);
      expectLog('asked about dark');
      expectHtml('dark');
    });
  },
);

behaviour19(
  'a class that sets its state as it unmounts',
  ({ React, it, act, render, log, expectLog, stack }) => {
    it('causes no render that would let its parent try an updater early', () => {
      class Child extends React.Component {
        componentWillUnmount = () => this.setState({});
        render = () => null;
      }
      let setCount;
      function Parent() {
        const [count, set] = React.useState(0);
        setCount = set;
        return count === 0 && <Child />;
      }
      render(<Parent />);
      act(() => setCount(1));
      act(() => (setCount(() => (log('updater'), 2)), log('set')));
      // A stack has no second tree, so it can always try one early.
      expectLog(...(stack ? ['updater', 'set'] : ['set', 'updater']));
    });
  },
);
