import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

behaviour19('ref as a prop', ({ React, server, real, it, render, settle, expectHtml }) => {
  const Field = (props) => <input {...props} />;

  it('reaches a function component, through memo and lazy too, and is never an attribute', async () => {
    const Memo = React.memo(Field);
    const Lazy = React.lazy(async () => ({ default: Memo }));
    const refs = [React.createRef(), React.createRef(), React.createRef(), React.createRef()];
    const fields = [<Field key="a" ref={refs[0]} />, <Memo key="b" ref={refs[1]} />];
    await settle(() => render([fields, <Lazy key="c" ref={refs[2]} />, <x-y key="d" ref={refs[3]} />]));
    expect(refs.map((ref) => ref.current.localName)).to.eql(['input', 'input', 'input', 'x-y']);
    expectHtml('<input><input><input><x-y></x-y>');
    expect(server.renderToString(<Field ref={refs[0]} />)).not.to.match(/ref/);
  });

  it('stays out of the props of forwardRef and of a class', () => {
    const seen = [];
    const Forward = React.forwardRef((props, ref) => (seen.push(props), (<b ref={ref} />)));
    class Pure extends React.PureComponent {
      render = () => (seen.push(this.props), null);
    }
    const page = () => [<Forward key="a" id="a" ref={() => {}} />, <Pure key="b" id="b" ref={() => {}} />];
    render(page());
    render(page());
    server.renderToString(page());
    expect(seen).to.eql([{ id: 'a' }, { id: 'b' }, { id: 'a' }, { id: 'a' }, { id: 'b' }]);
  });

  it('is kept, replaced or removed by cloneElement', () => {
    const [first, second] = [React.createRef(), () => {}];
    const refs = [{}, { ref: undefined }, { ref: second }, { ref: null }].map(
      (config) => React.cloneElement(<a ref={first} />, config).props.ref,
    );
    expect(refs).to.have.ordered.members([first, first, second, null]);
  });

  if (real) return;

  it('is still on the element', () => {
    const ref = React.createRef();
    expect((<a ref={ref} />).ref).to.equal(ref);
  });

  it('may be a string, which a function component passes on to its owner', () => {
    class Form extends React.Component {
      render = () => [<b key="a" ref="own" />, <Field key="b" ref="passed" />];
    }
    const form = React.createRef();
    render(<Form ref={form} />);
    expect([form.current.refs.own.localName, form.current.refs.passed.localName]).to.eql(['b', 'input']);
  });
});

behaviour19('a ref that returns a clean-up', ({ React, it, render, log, expectLog }) => {
  const logging = (name) => (value) => {
    log(`${name} ${value && 'set'}`);
    return () => log(`${name} cleaned`);
  };
  class Class extends React.Component {
    render = () => null;
  }
  function Handle({ ref }) {
    React.useImperativeHandle(ref, () => ({}), []);
  }

  for (const [kind, Target] of Object.entries({ 'an element': 'a', 'a class': Class, 'a handle': Handle })) {
    it(`gets that call in place of null, on ${kind}`, () => {
      const first = logging('first');
      render(<Target ref={first} />);
      render(<Target ref={first} />);
      render(<Target ref={logging('second')} />);
      render(<Target ref={(value) => log(`plain ${value && 'set'}`)} />);
      render(null);
      expectLog('first set', 'first cleaned', 'second set', 'second cleaned', 'plain set', 'plain null');
    });
  }
});

behaviour19('a class with a ref', ({ React, it, render, act, log, takeLog, expectLog, stack }) => {
  if (stack) return;

  it('is skipped for the same element while its transition is waiting', () => {
    class Counter extends React.Component {
      state = { count: 0 };
      render = () => log(this.state.count);
    }
    const ref = React.createRef();
    const counter = <Counter ref={ref} />;
    let setRound;
    function Parent() {
      setRound = React.useState(0)[1];
      return counter;
    }
    render(<Parent />);
    takeLog();
    act(() => {
      React.startTransition(() => ref.current.setState({ count: 1 }));
      ref.current.forceUpdate(() => setRound(1));
    });
    expectLog(0, 1);
  });
});
