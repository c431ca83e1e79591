import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('old code', (tools) => {
  const { React, server, it, stack, real, page, render, expectHtml, expectWarning, takeWarnings } = tools;

  it('warns of getChildContext with no childContextTypes, and renders without that context', () => {
    const Reader = (_, context) => String(context.a);
    Reader.contextTypes = { a: () => null };
    class Giver extends React.Component {
      getChildContext = () => ({ a: 1 });
      render = () => <Reader />;
    }
    render(<Giver />);
    expectHtml('undefined');
    if (!real) expectWarning(/Giver/, /childContextTypes/);
    takeWarnings();
  });

  it('takes a collection that has only an "@@iterator" method as children', () => {
    const list = {
      '@@iterator'() {
        const items = [<b key="b" />, 'x'];
        return { next: () => ({ done: items.length === 0, value: items.shift() }) };
      },
    };
    render(<p>{list}</p>);
    expectHtml('<p><b></b>x</p>');
    expect(React.Children.count(list)).to.equal(2);
  });

  it('returns the text node from render(), and the first child of a list', () => {
    const tops = [
      'x',
      7,
      [null, <b key="b" />, 'x'],
      <>
        {'x'}
        <b />
      </>,
    ];
    const names = tops.map((top) => React.render(top, page.container).nodeName);
    expect(names).to.deep.equal(['#text', '#text', 'B', '#text']);
    React.unmountComponentAtNode(page.container);
  });

  if (!real) {
    it('has React 15’s __spread and createMixin, and takes false for no callback', () => {
      const Old = React.createClass({
        mixins: [
          React.createMixin({
            render() {
              return this.props.a;
            },
          }),
        ],
      });
      const old = React.render(
        React.createElement(Old, React.__spread({}, { a: 'x' })),
        page.container,
        false,
      );
      old.setState({}, false);
      expectHtml('x');
      React.unmountComponentAtNode(page.container);
    });
  }

  if (stack) return;

  it('keeps a state that componentWillMount assigns, over its setState calls', () => {
    class Early extends React.Component {
      UNSAFE_componentWillMount() {
        this.setState({ a: 1 });
        this.state = { b: 2 };
      }
      render = () => JSON.stringify(this.state);
    }
    render(<Early />);
    expectHtml('{"b":2}');
    takeWarnings();
  });

  it('warns of a long chain of effects that set state, but not of many short ones', () => {
    function Chain({ to }) {
      const [count, setCount] = React.useState(0);
      React.useEffect(() => void (count < to && setCount(count + 1)));
      return count;
    }
    for (let to = 1; to <= 60; to++) render(<Chain to={to} />);
    expect(takeWarnings()).to.deep.equal([]);
    render(<Chain to={120} />);
    expectWarning(/Maximum update depth/, /useEffect/);
    expectHtml('120');
  });

  it('discards state that componentWillUpdate assigns', () => {
    class Assigning extends React.Component {
      state = { text: 'kept' };
      UNSAFE_componentWillUpdate() {
        this.state = { text: 'assigned' };
      }
      render = () => this.state.text;
    }
    render(<Assigning />);
    render(<Assigning />);
    expectHtml('kept');
    takeWarnings();
  });

  if (!stack)
    it('keeps the state that componentWillMount assigns after setState, on the server too', () => {
      class Assigning extends React.Component {
        UNSAFE_componentWillMount() {
          this.setState({ set: 1 });
          this.state = { assigned: 1 };
        }
        render = () => Object.keys(this.state).join();
      }
      expect(server.renderToStaticMarkup(<Assigning />, { engine: 'fiber' })).to.equal('assigned');
      takeWarnings();
    });

  if (!real)
    it('selects the option that a valueLink names, in markup', () => {
      const select = (
        <select valueLink={{ value: 'b' }}>
          <option>a</option>
          <option>b</option>
        </select>
      );
      const engine = stack ? 'legacy' : 'fiber';
      expect(server.renderToStaticMarkup(select, { engine })).to.include('<option selected="">b');
    });
});
