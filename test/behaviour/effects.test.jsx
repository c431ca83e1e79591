import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour(
  'effects',
  ({ React, it, stack, page, act, render, log, takeLog, expectLog, expectHtml, takeWarnings }) => {
    function useLogged(useEffect, label, deps) {
      useEffect(() => {
        log(`+${label}`);
        return () => log(`-${label}`);
      }, deps);
    }
    function Node({ id, children }) {
      useLogged(React.useEffect, `passive ${id}`);
      useLogged(React.useLayoutEffect, `layout ${id}`);
      return children;
    }
    const tree = () => (
      <Node id="p">
        <Node id="a" />
        <Node id="b" />
      </Node>
    );
    const each = (label, ids = 'abp') => [...ids].map((id) => `${label} ${id}`);

    it('runs layout effects, then passive ones, children first', () => {
      render(tree());
      expectLog(...each('+layout'), ...each('+passive'));
    });

    it('runs all the clean-ups of a kind before any of its effects', () => {
      render(tree());
      takeLog();
      render(tree());
      expectLog(...each('-layout'), ...each('+layout'), ...each('-passive'), ...each('+passive'));
    });

    it('cleans up parents first on unmount, layout before passive', () => {
      render(tree());
      takeLog();
      render(null);
      expectLog(...each('-layout', 'pab'), ...each('-passive', 'pab'));
    });

    it('cleans up a replaced component before its successor’s effects', () => {
      render(<Node key="a" id="a" />);
      takeLog();
      render(<Node key="b" id="b" />);
      expectLog('-layout a', '+layout b', '-passive a', '+passive b');
    });

    it('keeps that order for siblings that set state in one batch', () => {
      const setters = [];
      function Own({ index }) {
        setters[index] = React.useState(0)[1];
        return <Node id={index} />;
      }
      render(
        <>
          <Own index={0} />
          <Own index={1} />
        </>,
      );
      takeLog();
      act(() => React.unstable_batchedUpdates(() => setters.toReversed().forEach((set) => set(1))));
      expectLog(...['-layout', '+layout', '-passive', '+passive'].flatMap((label) => each(label, '01')));
    });

    it('runs an effect again only when a dependency changes', () => {
      function Watch({ v }) {
        useLogged(React.useEffect, 'once', []);
        useLogged(React.useEffect, v, [v]);
      }
      for (const v of [1, 1, 2]) render(<Watch v={v} />);
      render(null);
      expectLog('+once', '+1', '-1', '+2', '-once', '-2');
    });

    it('runs insertion effects before every layout effect and ref', () => {
      function Styled({ id }) {
        useLogged(React.useInsertionEffect, `insert ${id}`);
        React.useLayoutEffect(() => log(`layout ${id}`));
        return <p ref={(node) => node && log(`ref ${id}`)} />;
      }
      const rest = ['ref a', 'layout a', 'ref b', 'layout b'];
      render(
        <>
          <Styled id="a" />
          <Styled id="b" />
        </>,
      );
      expectLog('+insert a', '+insert b', ...rest);
      render(
        <>
          <Styled id="a" />
          <Styled id="b" />
        </>,
      );
      expectLog('-insert a', '+insert a', '-insert b', '+insert b', ...rest);
      render(null);
      expectLog('-insert a', '-insert b');
    });

    it('shows a layout clean-up its node, and a passive clean-up none', () => {
      function Watch() {
        const ref = React.useRef();
        React.useLayoutEffect(() => () => log(ref.current.isConnected), []);
        React.useEffect(() => () => log(ref.current), []);
        return <p ref={ref} />;
      }
      render(<Watch />);
      render(null);
      expectLog(true, null);
    });

    it('interleaves layout effects with class lifecycles', () => {
      class Middle extends React.Component {
        componentDidMount() {
          log('class');
        }
        render() {
          return this.props.children;
        }
      }
      render(
        <Node id="p">
          <Middle>
            <Node id="a" />
          </Middle>
        </Node>,
      );
      expectLog('+layout a', 'class', '+layout p', '+passive a', '+passive p');
    });

    it('runs waiting passive effects before the render that a layout effect asks for', () => {
      function Twice() {
        const [n, set] = React.useState(0);
        log(`render ${n}`);
        React.useLayoutEffect(() => set(1), []);
        useLogged(React.useEffect, n, [n]);
        return n;
      }
      render(<Twice />);
      expectLog('render 0', '+0', 'render 1', '-0', '+1');
    });

    it('batches the updates that effects make', () => {
      function Pair() {
        const [a, setA] = React.useState(0);
        const [b, setB] = React.useState(0);
        React.useEffect(() => setA(1), []);
        React.useEffect(() => setB(1), []);
        log(`${a}${b}`);
      }
      render(<Pair />);
      expectLog('00', '11');
    });

    it('follows a chain of 200 passive effects to its end', () => {
      function Chain() {
        const [n, set] = React.useState(0);
        React.useEffect(() => void (n < 200 && set(n + 1)));
        return n;
      }
      render(<Chain />);
      expectHtml('200');
      takeWarnings();
    });

    it('applies a layout effect’s update before flushSync returns', () => {
      function Measure() {
        const [text, set] = React.useState('unmeasured');
        React.useLayoutEffect(() => set('measured'), []);
        return text;
      }
      render(null);
      React.flushSync(() => page.root.render(<Measure />));
      expectHtml('measured');
    });

    it('has run the passive effects of a click before the next task', async () => {
      function Button() {
        const [n, set] = React.useState(0);
        React.useEffect(() => log(n));
        return <button onClick={() => set(1)} />;
      }
      render(<Button />);
      page.container.querySelector('button').click();
      await null;
      expectLog(0, 1);
    });

    it('leaves the passive effects of render() for later, except on the stack', async () => {
      React.render(<Node id="a" />, page.container);
      expect(takeLog()).to.deep.equal(stack ? ['+layout a', '+passive a'] : ['+layout a']);
      act(() => React.unmountComponentAtNode(page.container));
      expectLog(...(stack ? [] : ['+passive a']), '-layout a', '-passive a');
    });
  },
);
