import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour('roots', (tools) => {
  const { React, it, stack, page, document, act, settle, render, createRoot, addContainer, find, click } =
    tools;
  const { log, expectLog, expectHtml, takeWarnings } = tools;
  const text = () => page.container.textContent;
  class Counter extends React.Component {
    state = { n: 0 };
    add = () => this.setState(({ n }) => ({ n: n + 1 }));
    componentWillUnmount() {
      log('unmount');
    }
    render() {
      return <button onClick={this.props.onClick}>{this.state.n}</button>;
    }
  }
  function mountCounter(onClick) {
    const ref = React.createRef();
    render(<Counter ref={ref} onClick={onClick} />);
    return ref.current;
  }

  it('returns the top instance or node from render(), and calls back on it', () => {
    const counter = React.render(<Counter />, page.container, function () {
      log(this);
    });
    expectLog(counter);
    expect(React.render(<Counter />, page.container))
      .to.equal(counter)
      .and.to.be.instanceOf(Counter);
    expect(React.render(<p />, page.container)).to.equal(find('p'));
    expect(
      React.render(
        React.createElement(() => <p />),
        page.container,
      ),
    ).to.equal(null);
  });

  it('says whether unmountComponentAtNode found a tree, and can render there again', () => {
    expect(React.unmountComponentAtNode(page.container)).to.equal(false);
    React.render(<Counter />, page.container).add();
    expect(React.unmountComponentAtNode(page.container)).to.equal(true);
    expect(page.container.innerHTML).to.equal('');
    expect(React.unmountComponentAtNode(page.container)).to.equal(false);
    React.render(<Counter />, page.container);
    expectHtml('<button>0</button>');
    expectLog('unmount');
  });

  it('replaces what the container held', () => {
    const other = addContainer();
    page.container.innerHTML = other.innerHTML = 'loading<b></b>';
    render(<p />);
    React.render(<p />, other);
    expectHtml('<p></p>');
    expectHtml('<p></p>', other);
  });

  it('leaves nodes that others add to the container later', () => {
    render(<p />);
    page.container.append('theirs');
    render(null);
    expectHtml('theirs');
  });

  it('renders into a fragment, a shadow root, an SVG element and a whole document', () => {
    page.container.innerHTML = '<svg></svg>';
    for (const container of [
      document.createDocumentFragment(),
      addContainer().attachShadow({ mode: 'open' }),
      find('svg'),
    ]) {
      act(() => createRoot(container).render(<a />));
      expect(container.firstChild.namespaceURI).to.match(container.tagName ? /svg/ : /xhtml/);
    }
    const whole = document.implementation.createHTMLDocument();
    act(() =>
      createRoot(whole).render(
        <html lang="en">
          <head />
          <body>hello</body>
        </html>,
      ),
    );
    expect([whole.documentElement.lang, whole.body.textContent]).to.deep.equal(['en', 'hello']);
    expect(whole.doctype).not.to.equal(null);
  });

  it('unmounts at once, twice without harm, and refuses to render afterwards', () => {
    mountCounter();
    page.root.unmount();
    expectLog('unmount');
    expect(page.container.innerHTML).to.equal('');
    page.root.unmount();
    expect(() => page.root.render(<p />)).to.throw(/unmounted/);
    act(() => createRoot().render('again'));
    expectHtml('again');
  });

  it('applies setState outside events at once under render()', () => {
    React.render(<Counter />, page.container).add();
    expect(text()).to.equal('1');
  });

  it('batches setState outside events under createRoot, except on the stack', async () => {
    const counter = mountCounter();
    await settle(async () => {
      await null;
      counter.add();
      counter.add();
      log(text());
    });
    expectLog(stack ? '2' : '0');
    expect(text()).to.equal('2');
  });

  it('holds updates until the outermost unstable_batchedUpdates ends, even when it throws', () => {
    const counter = React.render(<Counter />, page.container);
    const result = React.unstable_batchedUpdates((argument) => {
      React.unstable_batchedUpdates(counter.add);
      return argument + text();
    }, 'saw ');
    expect([result, text()]).to.deep.equal(['saw 0', '1']);
    expect(() => React.unstable_batchedUpdates(() => (counter.add(), expect.fail('stop')))).to.throw('stop');
    expect(text()).to.equal('2');
  });

  it('mounts at once inside a batch, but holds a second render()', () => {
    React.unstable_batchedUpdates(() => {
      for (const word of ['first', 'second']) {
        React.render(<p>{word}</p>, page.container, () => log(`${word} done`));
        log(text());
      }
    });
    expectLog('first done', 'first', 'first', 'second done');
    expect(text()).to.equal('second');
  });

  it('flushes inside a handler with flushSync, and returns its result', () => {
    const counter = mountCounter(() => {
      counter.add();
      log(React.flushSync(() => (counter.add(), text())));
      log(text());
      counter.add();
      log(text());
    });
    click('button');
    expectLog('0', '2', '2');
    expect(text()).to.equal('3');
  });

  it('puts off a flushSync inside an effect until the effects are done', () => {
    function Eager() {
      const [n, set] = React.useState(0);
      React.useLayoutEffect(() => (React.flushSync(() => set(1)), log(text())), []);
      return n;
    }
    render(<Eager />);
    expectLog('0');
    expect(text()).to.equal('1');
    takeWarnings();
  });

  it('puts the identifier prefix in ids', () => {
    const Id = () => React.useId();
    act(() => createRoot(page.container, { identifierPrefix: 'app-' }).render(<Id />));
    expect(text()).to.match(/^:app-/);
  });

  it('runs a root inside another’s node, with events reaching both', () => {
    function Host() {
      const ref = React.useRef();
      React.useEffect(() => {
        const node = ref.current;
        React.render(<Counter onClick={() => log('inner')} />, node);
        return () => void React.unmountComponentAtNode(node);
      }, []);
      return <div ref={ref} onClick={() => log('outer')} />;
    }
    render(<Host />);
    render(<Host />);
    click('button');
    render(null);
    expectLog('inner', 'outer', 'unmount');
    takeWarnings();
  });

  it('renders another root from inside a render, and goes on with its own hooks', () => {
    const other = addContainer();
    const Inner = () => React.useState('inner')[0];
    function Outer() {
      const [a] = React.useState('a');
      React.render(<Inner />, other);
      return a + React.useState('b')[0];
    }
    render(<Outer />);
    render(<Outer />);
    expectHtml('ab');
    expectHtml('inner', other);
    takeWarnings();
  });
});

behaviour('act', ({ React, it, createRoot, expectHtml }) => {
  function Loader() {
    const [text, set] = React.useState('start');
    React.useEffect(() => {
      if (text === 'start') set('effect');
      if (text === 'effect') Promise.resolve().then(() => set('loaded'));
    }, [text]);
    return text;
  }

  it('finishes renders and effects before it returns, and promises when awaited', async () => {
    const root = createRoot();
    React.act(() => root.render(<Loader />));
    expectHtml('effect');
    await React.act(async () => {});
    expectHtml('loaded');
  });

  it('resolves to what its callback gave, nested or not', async () => {
    expect(await React.act(async () => 1 + (await React.act(async () => 1)))).to.equal(2);
    expect(await React.act(() => 'plain')).to.equal('plain');
  });

  it('passes on its callback’s error, and works afterwards', async () => {
    expect(() => React.act(() => expect.fail('now'))).to.throw('now');
    const later = await Promise.resolve(React.act(async () => expect.fail('later'))).catch((error) => error);
    expect(later.message).to.equal('later');
    React.act(() => createRoot().render('fine'));
    expectHtml('fine');
  });
});
