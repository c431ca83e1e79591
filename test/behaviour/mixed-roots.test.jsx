import { expect } from 'chai';
import { beyondReact } from './suite.js';

beyondReact('roots of two engines', (tools) => {
  const { React, it, stack, page, act, render, createRoot, addContainer, click, log, expectLog, expectHtml } =
    tools;
  const other = { engine: stack ? 'fiber' : 'legacy' };

  function Island({ children }) {
    const ref = React.useRef();
    React.useLayoutEffect(() => void React.render(children, ref.current, null, other));
    React.useLayoutEffect(() => {
      const node = ref.current;
      return () => void React.unmountComponentAtNode(node);
    }, []);
    return <div ref={ref} />;
  }

  it('runs one component on both engines at once, each with its own state and ids', () => {
    function Counter({ id }) {
      const [n, set] = React.useState(0);
      return (
        <button id={id} title={React.useId()} onClick={() => set(n + 1)}>
          {n}
        </button>
      );
    }
    render(<Counter id="a" />);
    act(() => createRoot(addContainer(), other).render(<Counter id="b" />));
    for (const id of ['#a', '#b', '#b']) click(id);
    const [a, b] = [tools.find('#a'), tools.find('#b')];
    expect([a.textContent, b.textContent]).to.deep.equal(['1', '2']);
    expect(a.title).not.to.equal(b.title);
  });

  it('batches a handler’s updates to a root of the other engine', () => {
    let set;
    function Far() {
      const [n, setN] = React.useState(0);
      set = setN;
      return log(n);
    }
    React.render(<Far />, addContainer(), null, other);
    render(<button onClick={() => (set(1), set(2), log('handled'))} />);
    click('button');
    expectLog(0, 'handled', 2);
  });

  it('mounts, updates and unmounts a nested root of the other engine', () => {
    const Probe = ({ text }) => React.useEffect(() => () => log('cleaned'), []) ?? text;
    for (const text of 'ab')
      render(
        <Island>
          <Probe text={text} />
        </Island>,
      );
    expectHtml('<div>b</div>');
    render(null);
    expectLog('cleaned');
  });

  it('bubbles an event from the inner root to the outer, unless it is stopped', () => {
    for (const stop of [false, true]) {
      const onClick = (event) => (log('inner'), stop && event.stopPropagation());
      render(
        <main onClick={() => log('outer')}>
          <Island>
            <button onClick={onClick} />
          </Island>
        </main>,
      );
      click('button');
    }
    expectLog('inner', 'outer', 'inner');
  });

  it('keeps context, hooks and owners apart when one renders in the middle of the other', () => {
    const Theme = React.createContext('default');
    const Read = () => React.useContext(Theme) + React.useState('!')[0];
    const far = addContainer();
    function Middle() {
      const [before] = React.useState('<');
      React.render(<Read />, far, null, other);
      return [before, React.useContext(Theme), React.useState('>')[0]].join('');
    }
    render(
      <Theme.Provider value="outer">
        <Middle />
        <Read />
      </Theme.Provider>,
    );
    expect([page.container.textContent, far.textContent]).to.deep.equal(['<outer>outer!', 'default!']);
    tools.takeWarnings();
  });

  it('hands a container from one engine to the other', () => {
    render(<button onClick={() => log('first')} />);
    act(() => page.root.unmount());
    act(() => createRoot(page.container, other).render(<button onClick={() => log('second')} />));
    click('button');
    expectLog('second');
  });

  it('still updates one engine’s root when the other’s fails in the same batch', () => {
    const far = addContainer();
    const Throw = () => expect.fail('boom');
    React.render('old', page.container);
    React.render('old', far, null, other);
    const both = () => (React.render(<Throw />, page.container), React.render('new', far));
    expect(() => React.unstable_batchedUpdates(both)).to.throw('boom');
    expectHtml('new', far);
  });

  it('takes an Engine object, and hands it the root’s options', () => {
    const engine = {
      name: 'spy',
      createRoot: (node, options) => (
        log(options.moves),
        React.engines[other.engine].createRoot(node, options)
      ),
    };
    act(() => createRoot(page.container, { engine, moves: 'minimal' }).render('spied'));
    expectLog('minimal');
    expectHtml('spied');
  });

  it('names the choices when an engine or a moves mode is unknown', () => {
    for (const engine of ['fibre', 'constructor', {}]) {
      expect(() => createRoot(page.container, { engine })).to.throw(/engine/i);
    }
    expect(() => React.configure({ engine: 'fibre' })).to.throw(
      'Unknown engine "fibre". Use "legacy" or "fiber".',
    );
    expect(() => createRoot(page.container, { moves: 'least' })).to.throw(/"forward" or "minimal"/);
  });
});
