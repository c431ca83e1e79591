import { expect } from 'chai';
import { forEachSubject } from './subjects';

forEachSubject("React 15's forms and events", (subject) => {
  it('binds fields through valueLink and checkedLink', () => {
    const { React, testUtils, container } = subject;
    const asked = [];
    const link = (value) => ({ value, requestChange: (next) => asked.push(next) });
    const draw = (value, checked) =>
      React.render(
        <form>
          <input valueLink={link(value)} />
          <textarea valueLink={link(value)} />
          <select valueLink={link(value)}>
            <option>a</option>
            <option>b</option>
          </select>
          <input type="checkbox" checkedLink={link(checked)} />
        </form>,
        container,
      );
    const fields = [...draw('b', true).elements];
    const shown = () => fields.map((node) => (node.type === 'checkbox' ? node.checked : node.value));
    expect(shown()).to.deep.equal(['b', 'b', 'b', true]);
    draw('a', false);
    expect(shown()).to.deep.equal(['a', 'a', 'a', false]);
    for (const node of fields) {
      node[node.type === 'checkbox' ? 'checked' : 'value'] = 'b';
      testUtils.Simulate.change(node);
    }
    expect(asked).to.deep.equal(['b', 'b', 'b', true]);
    // React 15 does not undo a refused change to a linked box.
    expect(shown()).to.deep.equal(['a', 'a', 'a', subject.isReact]);
    expect(container.innerHTML).not.to.match(/link/i);
  });

  it('derives events from those of SimulateNative', () => {
    const { React, testUtils, container } = subject;
    const calls = [];
    const note = (name) => () => calls.push(name);
    const { firstChild: input } = React.render(
      <p
        onClick={(event) => calls.push(event.clientX)}
        onMouseEnter={note('enter')}
        onChange={note('change')}
      >
        <input onFocus={note('focus')} />
      </p>,
      container,
    );
    testUtils.SimulateNative.click(input, { clientX: 4 });
    for (const name of ['mouseOver', 'focus', 'input']) testUtils.SimulateNative[name](input);
    expect(calls).to.deep.equal([4, 'enter', 'focus', 'change']);
  });
});
