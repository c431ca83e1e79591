import { expect } from 'chai';
import { label } from '../../lib/test/core/tracing.js';
import React from '../../entries/legacy';
import { usePage } from './page.js';

describe('the recursion', () => {
  const page = usePage();

  it('nests each child’s call inside its parent’s, props before children', () => {
    const App = ({ id }) => (
      <p id={id}>
        <i />
      </p>
    );
    page.show(<App id="a" />);
    const calls = page.watch(() => page.show(<App id="b" />)).ofKind('call', 'return');
    let depth = 0;
    const outline = calls.flatMap(({ kind, method, at }) => {
      if (!/receiveComponent|_update|updateChildren/.test(method)) return [];
      return kind === 'call' ? `${'  '.repeat(depth++)}${at.name}.${method}` : (depth--, []);
    });
    expect(outline).to.deep.equal([
      '#root.receiveComponent',
      '  #root._updateRenderedComponent',
      '    App.receiveComponent',
      '      App._updateRenderedComponent',
      '        p.receiveComponent',
      '          p._updateDOMProperties',
      '          p._updateDOMChildren',
      '            p.updateChildren',
      '              i.receiveComponent',
      '                i._updateDOMProperties',
      '                i._updateDOMChildren',
      '                  i.updateChildren',
    ]);
  });

  it('writes as it goes, so a component that renders later sees a page that is half updated', () => {
    let seen;
    const Witness = () => void (seen = page.container.textContent);
    for (const text of 'ab')
      page.show(
        <p>
          <i>{text}</i>
          <Witness />
          <i>{text}</i>
        </p>,
      );
    expect(seen).to.equal('ba');
  });

  it('matches children by key path, so equal keys in two arrays stay apart', () => {
    const tree = (first, second) => (
      <p>
        {first && [<i key="a" />]}
        {second && [<i key="a" />]}
      </p>
    );
    page.show(tree(true, true));
    const second = page.container.firstChild.lastChild;
    page.show(tree(false, true));
    expect([...page.container.firstChild.childNodes]).to.have.members([second]);
  });

  it('starts afresh, as React 15 does, in a container that was emptied by hand', () => {
    page.show(<p>a</p>);
    page.container.innerHTML = '<i>loading</i>';
    expect(page.show(<p>b</p>)).to.equal('<p data-reactroot="">b</p>');
  });

  it('updates every row before it moves any', () => {
    const list = (keys, suffix) => (
      <p>
        {[...keys].map((key) => (
          <i key={key}>{key + suffix}</i>
        ))}
      </p>
    );
    page.show(list('ab', 1));
    const { events } = page.watch(() => page.show(list('ba', 2)));
    expect([...new Set(events.map(({ text }) => text))]).to.deep.equal(['a1b1', 'a1b2', 'a2b2', 'b2a2']);
  });
});

describe('transactions', () => {
  const page = usePage();
  const instances = {};
  class Node extends React.Component {
    state = {};
    componentDidUpdate = () => this.props.onUpdate?.();
    render() {
      instances[this.props.name] = this;
      return <div>{this.props.children}</div>;
    }
  }
  const node = (name, children, onUpdate) => (
    <Node key={name} name={name} onUpdate={onUpdate}>
      {children}
    </Node>
  );
  const touch = (...names) =>
    React.unstable_batchedUpdates(() => names.forEach((name) => instances[name].setState({})));
  const flushes = ({ ofKind, nodes }) =>
    ofKind('flush').map(({ queue }) => queue.map((id) => nodes.get(id).key).join(''));

  it('flush a batch of dirty components in mount order', () => {
    page.show(node('a', [node('b'), node('c')]));
    const trace = page.watch(() => touch('c', 'a', 'b'));
    expect(trace.ofKind('enqueue').map(({ at }) => label(at))).to.deep.equal(['Node c', 'Node a', 'Node b']);
    expect(flushes(trace)).to.deep.equal(['abc']);
  });

  it('give the updates that lifecycles make a flush of their own', () => {
    page.show(node('a', [node('b', null, () => touch('c')), node('c')]));
    expect(flushes(page.watch(() => touch('b')))).to.deep.equal(['b', 'c']);
  });

  it('restore the selection, then events, and then make the queued calls', () => {
    let isCalled = false;
    page.show(node('a', null, () => (isCalled = true)));
    const steps = [];
    const stop = React.subscribeToTrace(({ name, stage, wrapper }) => {
      if (name === 'ReactReconcileTransaction') steps.push(`${wrapper ?? stage} ${isCalled}`);
    });
    touch('a');
    stop();
    expect(steps).to.deep.equal([
      'open false',
      'SELECTION_RESTORATION false',
      'EVENT_SUPPRESSION false',
      'ON_DOM_READY_QUEUEING false',
      'done true',
    ]);
  });

  it('suppress events while the page changes, and no longer', () => {
    const heard = [];
    let phase;
    const click = (when) => ((phase = when), page.container.firstChild.click());
    class Clicker extends React.Component {
      UNSAFE_componentWillUpdate = () => click('during');
      componentDidUpdate = () => click('after');
      render = () => <p onClick={() => heard.push(phase)} />;
    }
    page.show(<Clicker />);
    page.show(<Clicker />);
    expect(heard).to.deep.equal(['after']);
  });

  it('keep the focus and the selection in a field that moves', () => {
    const fields = (keys) => (
      <p>
        {[...keys].map((key) => (
          <input key={key} defaultValue="text" />
        ))}
      </p>
    );
    page.show(fields('ab'));
    const input = page.container.querySelector('input');
    input.focus();
    input.setSelectionRange(1, 3);
    page.show(fields('ba'));
    expect(page.window.document.activeElement).to.equal(input);
    expect([input.selectionStart, input.selectionEnd]).to.deep.equal([1, 3]);
  });
});
