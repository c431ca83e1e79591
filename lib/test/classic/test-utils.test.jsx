import { expect } from 'chai';
import { forEachSubject } from './subjects';

forEachSubject('test-utils', (subject) => {
  let React, utils, Item, List, tree;

  beforeEach(() => {
    ({ React, testUtils: utils } = subject);
    const Label = ({ text }) => <b className="label wide">{text}</b>;
    Item = React.createClass({
      displayName: 'Item',
      getInitialState: () => ({ key: '' }),
      render() {
        return (
          <li className="wide" onKeyDown={({ key }) => this.setState({ key })}>
            <Label text={this.props.text + this.state.key} />
          </li>
        );
      },
    });
    List = React.createClass({
      displayName: 'List',
      render: () => (
        <ul className="list">
          <Item text="a" />
          text
          <Item text="b" />
          <svg className="icon" />
        </ul>
      ),
    });
    tree = utils.renderIntoDocument(<List />);
  });

  it('renders into a detached node', () => {
    expect(React.findDOMNode(tree).textContent).to.equal('atextb');
    expect(React.findDOMNode(tree).isConnected).to.equal(false);
  });

  it('visits class instances and elements in tree order', () => {
    const isEither = (found) => utils.isDOMComponent(found) || utils.isCompositeComponent(found);
    const names = utils
      .findAllInRenderedTree(tree, isEither)
      .map((found) => found.localName ?? found.constructor.displayName);
    expect(names.join(' ')).to.equal('List ul Item li b Item li b svg');
  });

  it('finds by class, tag and type', () => {
    expect(utils.scryRenderedDOMComponentsWithClass(tree, 'wide')).to.have.length(4);
    expect(utils.scryRenderedDOMComponentsWithClass(tree, 'wide label')).to.have.length(2);
    expect(utils.scryRenderedDOMComponentsWithClass(tree, ['wide', 'list'])).to.have.length(0);
    expect(utils.findRenderedDOMComponentWithClass(tree, 'icon').localName).to.equal('svg');
    expect(utils.findRenderedDOMComponentWithTag(tree, 'UL').className).to.equal('list');
    expect(utils.findRenderedComponentWithType(tree, List)).to.equal(tree);
    const [, second] = utils.scryRenderedComponentsWithType(tree, Item);
    expect(utils.findRenderedDOMComponentWithTag(second, 'b').textContent).to.equal('b');
  });

  it('refuses to pick one of none or of many, or to search from a DOM node', () => {
    expect(() => utils.findRenderedDOMComponentWithTag(tree, 'p')).to.throw(/found:? 0/);
    expect(() => utils.findRenderedComponentWithType(tree, Item)).to.throw(/found:? 2/);
    expect(() => utils.scryRenderedDOMComponentsWithTag(React.findDOMNode(tree), 'b')).to.throw(/instance/);
  });

  it('simulates an event that bubbles, with the given fields', () => {
    const [label] = utils.scryRenderedDOMComponentsWithTag(tree, 'b');
    utils.Simulate.keyDown(label, { key: '!' });
    expect(label.textContent).to.equal('a!');
  });

  it('tells elements, instances and nodes apart', () => {
    const values = [<List key="a" />, tree, React.findDOMNode(tree)];
    expect(values.map(utils.isElement)).to.deep.equal([true, false, false]);
    expect(values.map((value) => utils.isElementOfType(value, List))).to.deep.equal([true, false, false]);
    expect(values.map((value) => utils.isCompositeComponentWithType(value, List))).to.deep.equal([
      false,
      true,
      false,
    ]);
    expect(values.map(utils.isDOMComponent)).to.deep.equal([false, false, true]);
  });
});
