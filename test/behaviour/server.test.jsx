import { expect } from 'chai';
import { behaviour, createResource, withoutMarkers } from './suite.js';

behaviour(
  'server rendering',
  ({ React, server, it, stack, render, log, expectLog, expectHtml, takeWarnings, Boundary }) => {
    function expectMarkup(element, html) {
      expect(server.renderToStaticMarkup(element)).to.equal(html);
      expect(withoutMarkers(server.renderToString(element))).to.equal(html);
    }
    const Theme = React.createContext('default');
    const Read = () => React.useContext(Theme);

    it('writes every kind of child', () => {
      const Memo = React.memo(React.forwardRef(({ children }, _ref) => children));
      expectMarkup(
        <p>
          {null}
          {false}
          {0}
          {''}
          {['a', [<br key="b" />]]}
          {new Set(['s'])}
          <>
            <Memo>m</Memo>
          </>
        </p>,
        '<p>0a<br/>sm</p>',
      );
      expectMarkup(
        <React.StrictMode>
          <React.Profiler id="p" onRender={expect.fail}>
            x
          </React.Profiler>
        </React.StrictMode>,
        'x',
      );
      for (const [element, html] of [
        [null, ''],
        [7, '7'],
        ['<', '&lt;'],
      ])
        expectMarkup(element, html);
    });

    it('escapes text and attributes, but not inner HTML', () => {
      const [text, escaped] = [`<&>"'`, '&lt;&amp;&gt;&quot;&#x27;'];
      expectMarkup(
        <p title={text}>
          {text}
          <b dangerouslySetInnerHTML={{ __html: '<i>&amp;</i>' }} />
        </p>,
        `<p title="${escaped}">${escaped}<b><i>&amp;</i></b></p>`,
      );
    });

    it('doubles a leading newline where the parser eats one', () => {
      expectMarkup(<pre>{'\na'}</pre>, '<pre>\n\na</pre>');
      expectMarkup(<textarea defaultValue={'\na'} />, '<textarea>\n\na</textarea>');
      expectMarkup(<pre dangerouslySetInnerHTML={{ __html: '\na' }} />, '<pre>\n\na</pre>');
      expectMarkup(<div>{'\na'}</div>, '<div>\na</div>');
    });

    it('marks the selected option through components and groups', () => {
      const Option = ({ value }) => <option value={value} />;
      expectMarkup(
        <select defaultValue="b">
          <Option value="a" />
          <optgroup>
            <Option value="b" />
          </optgroup>
        </select>,
        '<select><option value="a"></option><optgroup><option value="b" selected=""></option></optgroup></select>',
      );
    });

    it('keeps neighbouring texts apart with its engine’s markers', () => {
      const html = server.renderToString(
        <p>
          a{'b'}
          <i>c</i>
        </p>,
      );
      if (stack)
        expect(html).to.contain('<!-- react-text: 2 -->a<!-- /react-text --><!-- react-text: 3 -->b');
      else expect(html).to.equal('<p>a<!-- -->b<i>c</i></p>');
    });

    it('runs a class up to render, and no further', () => {
      class Early extends React.Component {
        state = { n: 1 };
        componentWillMount() {
          this.setState({ n: 2 }, () => log('callback'));
          this.setState(({ n }) => ({ n: n * 2 }));
        }
        componentDidMount() {
          log('mount');
        }
        render() {
          return (
            <p ref={() => log('ref')} onClick={() => {}}>
              {this.state.n}
            </p>
          );
        }
      }
      class Derived extends React.Component {
        state = { a: 'a' };
        static getDerivedStateFromProps = ({ b }) => ({ b });
        render() {
          return this.state.a + this.state.b;
        }
      }
      expectMarkup(
        <>
          <Early />
          <Derived b="b" />
        </>,
        '<p>4</p>ab',
      );
      expectLog();
    });

    it('runs hooks for their first values, and no effects', () => {
      function Everything() {
        const [n, set] = React.useState(0);
        if (n < 2) set(n + 1);
        for (const useEffect of [React.useEffect, React.useLayoutEffect, React.useInsertionEffect])
          useEffect(() => log('effect'));
        React.useImperativeHandle(log, () => 'handle');
        const store = React.useSyncExternalStore(
          expect.fail,
          () => 'client',
          () => 'server',
        );
        return [
          n,
          React.useReducer(null, 1, String)[0],
          React.useMemo(() => 'm', []),
          React.useRef('r').current,
          React.useTransition()[0],
          React.useDeferredValue('d'),
          store,
        ].join();
      }
      expectMarkup(<Everything />, '2,1,m,r,false,d,server');
      expectLog();
      takeWarnings();
    });

    it('needs a server snapshot for a store', () => {
      const Reader = () => React.useSyncExternalStore(expect.fail, () => 1);
      expect(() => server.renderToString(<Reader />)).to.throw(/getServerSnapshot/);
    });

    it('passes both kinds of context', () => {
      class Old extends React.Component {
        static childContextTypes = { old: () => null };
        static contextType = Theme;
        getChildContext() {
          return { old: `old ${this.context}` };
        }
        render() {
          return this.props.children;
        }
      }
      const OldReader = Object.assign((props, { old }) => old, { contextTypes: Old.childContextTypes });
      expectMarkup(
        <>
          <Theme.Provider value="a">
            <Theme.Consumer>{(v) => v}</Theme.Consumer>
            <Old>
              <OldReader />
            </Old>
          </Theme.Provider>
          <Read />
        </>,
        'aold adefault',
      );
    });

    it('throws past error boundaries, and leaves no context behind', () => {
      const Throw = () => expect.fail('boom');
      expect(() =>
        server.renderToString(
          <Theme.Provider value="a">
            <Boundary>
              <Throw />
            </Boundary>
          </Theme.Provider>,
        ),
      ).to.throw('boom');
      expectMarkup(<Read />, 'default');
    });

    it('writes the fallback of a boundary that suspends or fails', () => {
      const Wait = () => createResource().read();
      const Throw = () => expect.fail('boom');
      for (const [child, text] of [
        ['ready', 'ready'],
        [<Wait />, 'wait'],
        [<Throw />, 'wait'],
      ]) {
        const html = server.renderToString(
          <div>
            <React.Suspense fallback="wait">
              <Theme.Provider value="a">
                <b>{child}</b>
              </Theme.Provider>
            </React.Suspense>
            <Read />
          </div>,
        );
        expect(html.replace(/<[^>]*>/g, '')).to.equal(`${text}default`);
      }
      expect(() => server.renderToString(<Wait />)).to.throw(/suspend/i);
    });

    it('refuses portals, objects and bad types', () => {
      const portal = { $$typeof: Symbol.for('react.portal'), children: 'a', containerInfo: {}, key: null };
      expect(() => server.renderToString(<p>{portal}</p>)).to.throw(/portal/i);
      expect(() => server.renderToString(<p>{{ stray: 1 }}</p>)).to.throw(/stray/);
      expect(() => server.renderToString(React.createElement(undefined))).to.throw(/undefined/);
      takeWarnings();
    });

    it('can be called while a component renders on the client, as icon and chart libraries do', () => {
      const Icon = () => <i>{React.useState('icon')[0]}</i>;
      function Marker() {
        const [before] = React.useState('a');
        const __html = server.renderToStaticMarkup(<Icon />);
        return <p title={before + React.useState('b')[0]} dangerouslySetInnerHTML={{ __html }} />;
      }
      render(<Marker />);
      render(<Marker />);
      expectHtml('<p title="ab"><i>icon</i></p>');
    });

    it('gives the same distinct ids each time, with the prefix', () => {
      const Id = ({ children }) => (
        <i id={React.useId()} title={React.useId()}>
          {children}
        </i>
      );
      const draw = () =>
        server.renderToString(
          <p>
            <Id>
              <Id />
            </Id>
            {[<Id key="a" />]}
          </p>,
          { identifierPrefix: 'x' },
        );
      expect(new Set(draw().match(/:x\w+:/g)).size).to.equal(6);
      expect(draw()).to.equal(draw());
    });
  },
);
