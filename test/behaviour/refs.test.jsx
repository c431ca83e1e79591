import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour(
  'refs',
  ({ React, it, act, render, find, log, takeLog, expectLog, takeWarnings, expectWarning }) => {
    const logRef = (name) => (value) => log(`${name} ${value && (value.tagName ?? 'instance')}`);
    class Box extends React.Component {
      componentDidMount() {
        log('mount');
      }
      componentWillUnmount() {
        log('unmount');
      }
      render() {
        return this.props.children ?? null;
      }
    }

    it('attaches children first, around componentDidMount, and detaches parents first', () => {
      render(
        <Box ref={logRef('box')}>
          <p ref={logRef('p')}>
            <b ref={logRef('b')} />
          </p>
        </Box>,
      );
      expectLog('b B', 'p P', 'mount', 'box instance');
      render(null);
      expectLog('box null', 'unmount', 'p null', 'b null');
    });

    it('calls a callback again only when it changes', () => {
      const stable = logRef('stable');
      render(<p ref={stable} />);
      render(<p ref={stable} id="x" />);
      render(<p ref={logRef('next')} />);
      render(<p />);
      expectLog('stable P', 'stable null', 'next P', 'next null');
    });

    it('follows a ref object that moves between siblings, either way', () => {
      const ref = React.createRef();
      for (const id of ['a', 'b', 'a']) {
        render(
          <p>
            {['a', 'b'].map((key) => (
              <i key={key} id={key} ref={key === id ? ref : null} />
            ))}
          </p>,
        );
        expect(ref.current.id).to.equal(id);
      }
      render(<b ref={ref} />);
      expect(ref.current).to.equal(find('b'));
    });

    it('updates the ref of a component that declines to render', () => {
      class Still extends React.PureComponent {
        render() {
          return null;
        }
      }
      render(<Still ref={logRef('a')} />);
      render(<Still ref={logRef('b')} />);
      expectLog('a instance', 'a null', 'b instance');
    });

    it('takes a state setter as a ref', () => {
      function Measure() {
        const [node, setNode] = React.useState(null);
        return <p ref={setNode}>{node?.tagName}</p>;
      }
      render(<Measure />);
      expect(find('p').textContent).to.equal('P');
    });

    it('forwards a ref through memo and forwardRef, and null when there is none', () => {
      const Field = React.memo(React.forwardRef((props, ref) => (log(ref === null), (<input ref={ref} />))));
      const [first, second] = [React.createRef(), React.createRef()];
      render(<Field />);
      render(<Field ref={first} />);
      render(<Field ref={second} />);
      expectLog(true, false, false);
      expect([first.current, second.current]).to.have.ordered.members([null, find('input')]);
    });

    it('gives the instance of a memoised class', () => {
      const Memo = React.memo(Box);
      render(<Memo ref={logRef('memo')} />);
      render(null);
      expectLog('mount', 'memo instance', 'memo null', 'unmount');
    });

    it('warns of a ref on a function component, and leaves it empty', () => {
      const Plain = () => <p />;
      const ref = React.createRef();
      render(<Plain ref={ref} />);
      expect(ref.current).to.equal(null);
      expectWarning(/forwardRef/);
    });

    it('exposes an imperative handle, renewed with its dependencies or its ref', () => {
      const Handle = React.forwardRef(({ v }, ref) =>
        React.useImperativeHandle(ref, () => ({ tagName: v }), [v]),
      );
      const [a, b] = [logRef('a'), logRef('b')];
      for (const [ref, v] of [
        [a, 1],
        [a, 1],
        [a, 2],
        [b, 2],
        [null, 3],
      ])
        render(<Handle ref={ref} v={v} />);
      expectLog('a 1', 'a null', 'a 2', 'a null', 'b 2', 'b null');
    });

    class Owner extends React.Component {
      render() {
        return this.props.draw();
      }
    }
    function own(draw) {
      const ref = React.createRef();
      render(<Owner ref={ref} draw={draw} />);
      return ref.current;
    }

    it('puts string refs on the component that made the element', () => {
      const owner = own(() => (
        <Box ref="box">
          <p ref="p" />
        </Box>
      ));
      expect(owner.refs.p).to.equal(find('p'));
      expect(owner.refs.box).to.be.instanceOf(Box);
      expect(Object.keys(owner.refs.box.refs)).to.deep.equal([]);
      own(() => (
        <Box>
          <p ref="renamed" />
        </Box>
      ));
      expect(Object.keys(owner.refs)).to.deep.equal(['renamed']);
    });

    it('swaps string refs between siblings', () => {
      own(() => (
        <p>
          <a ref="x" />
          <b ref="y" />
        </p>
      ));
      const { refs } = own(() => (
        <p>
          <a ref="y" />
          <b ref="x" />
        </p>
      ));
      expect([refs.x.tagName, refs.y.tagName]).to.deep.equal(['B', 'A']);
    });

    it('keeps a string ref’s owner through cloneElement, unless the clone has its own', () => {
      class Cloner extends React.Component {
        render() {
          return React.cloneElement(this.props.children, this.props.extra);
        }
      }
      const kept = own(() => (
        <Cloner ref="cloner" extra={{ id: 'x' }}>
          <p ref="p" />
        </Cloner>
      ));
      expect(kept.refs.p).to.equal(find('p'));
      render(null);
      const { refs } = own(() => (
        <Cloner ref="cloner" extra={{ ref: 'p' }}>
          <p ref="p" />
        </Cloner>
      ));
      expect(refs.p).to.equal(undefined);
      expect(refs.cloner.refs.p).to.equal(find('p'));
    });

    it('refuses a string ref with no class to own it', () => {
      const Plain = () => <p ref="name" />;
      expect(() => render(<p ref="name" />)).to.throw(/ref/);
      expect(() => own(() => <Plain />)).to.throw(/ref/);
      takeWarnings();
    });

    it('finds the first DOM node of a component', () => {
      const box = React.createRef();
      const found = (children) => {
        render(
          <div>
            <Box ref={box}>{children}</Box>
            <hr />
          </div>,
        );
        return React.findDOMNode(box.current);
      };
      expect(found(null)).to.equal(null);
      expect(
        found(
          <>
            <Box />
            {false}
            <Box>
              <p />
            </Box>
            <b />
          </>,
        ),
      ).to.equal(find('p'));
      expect(found('text')).to.include({ nodeType: 3, data: 'text' });
      expect(found(React.createPortal(<i />, find('body')))).to.equal(find('i'));
      expect(React.findDOMNode(find('hr'))).to.equal(find('hr'));
      expect(React.findDOMNode(null)).to.equal(null);
      takeLog();
    });

    it('finds the current node after updates that skip the component', () => {
      let setTag;
      function Inner() {
        const [Tag, set] = React.useState('a');
        setTag = set;
        return <Tag />;
      }
      const box = React.createRef();
      render(
        <Box ref={box}>
          <Inner />
        </Box>,
      );
      for (const tag of ['b', 'i', 'u']) {
        act(() => setTag(tag));
        expect(React.findDOMNode(box.current)).to.equal(find(tag));
      }
    });

    it('refuses to find the node of an unmounted component or of a stranger', () => {
      const owner = own(() => <p />);
      render(null);
      expect(() => React.findDOMNode(owner)).to.throw(/mounted/);
      expect(() => React.findDOMNode({})).to.throw(/component/i);
    });
  },
);
