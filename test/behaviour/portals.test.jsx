import { expect } from 'chai';
import { behaviour } from './suite.js';

behaviour(
  'portals',
  ({ React, it, page, act, render, addContainer, find, click, log, expectLog, expectHtml }) => {
    const { createPortal } = React;

    it('adds to what its container holds, and takes away only its own nodes', () => {
      const layer = addContainer();
      layer.append('theirs');
      render(<p>a{createPortal([<b key="b" />, 'x'], layer)}c</p>);
      expectHtml('<p>ac</p>');
      expectHtml('theirs<b></b>x', layer);
      render(<p>a{createPortal('only', layer)}c</p>);
      expectHtml('theirsonly', layer);
      render(null);
      expect(layer.innerHTML).to.equal('theirs');
    });

    it('shares a container with another portal', () => {
      const layer = addContainer();
      const tree = (a, b) => (
        <>
          {a && createPortal(a, layer)}
          {b && createPortal(b, layer)}
        </>
      );
      render(tree(<a />, <b />));
      render(tree([], <b />));
      expectHtml('<b></b>', layer);
      render(tree([], <i />));
      render(tree(null, <i />));
      expectHtml('<i></i>', layer);
    });

    it('is removed with a distant ancestor, nested portals too', () => {
      const [outer, inner] = [addContainer(), addContainer()];
      render(
        <div>
          <p>{createPortal(<b>{createPortal(<i />, inner)}</b>, outer)}</p>
        </div>,
      );
      render(<div />);
      expect(outer.innerHTML + inner.innerHTML).to.equal('');
    });

    it('stays in its container when its row moves, and is skipped as an anchor', () => {
      const layer = addContainer();
      const list = (keys) => (
        <p>
          {[...keys].map((key) => (key === 'P' ? createPortal(<i />, layer, key) : <b key={key}>{key}</b>))}
        </p>
      );
      render(list('aPb'));
      const italic = find('i');
      for (const keys of ['baP', 'xPab', 'Pbxa']) {
        render(list(keys));
        expect(page.container.textContent).to.equal(keys.replace('P', ''));
        expect([...layer.children]).to.have.members([italic]);
      }
    });

    it('mounts afresh when its container changes', () => {
      const [first, second] = [addContainer(), addContainer()];
      const Probe = () => React.useEffect(() => (log('mount'), () => log('unmount')), []) ?? 'x';
      for (const layer of [first, second]) render(createPortal(<Probe />, layer));
      expect([first.textContent, second.textContent]).to.deep.equal(['', 'x']);
      expectLog('mount', 'unmount', 'mount');
    });

    it('carries context in and events out along the component tree', () => {
      const Theme = React.createContext();
      const layer = addContainer();
      const button = <Theme.Consumer>{(value) => <button onClick={() => log(value)} />}</Theme.Consumer>;
      const portal = createPortal(button, layer);
      for (const value of 'ab') {
        render(
          <p onClickCapture={() => log('down')} onClick={() => log('up')}>
            <Theme.Provider value={value}>{portal}</Theme.Provider>
          </p>,
        );
        click('button');
        expectLog('down', value, 'up');
      }
    });

    it('takes its namespace from its container', () => {
      const layer = addContainer();
      layer.innerHTML = '<svg></svg>';
      render(
        <svg>
          {createPortal(<a id="html">{createPortal(<a id="svg" />, layer.firstChild)}</a>, layer)}
          <a id="after" />
        </svg>,
      );
      const names = ['#html', '#svg', '#after'].map((id) => find(id).namespaceURI.split('/').pop());
      expect(names).to.deep.equal(['xhtml', 'svg', 'svg']);
    });

    it('renders into a node of its own tree, found by a ref', () => {
      function Slot({ text }) {
        const [node, setNode] = React.useState(null);
        return (
          <>
            <header ref={setNode} />
            {node && createPortal(text, node)}
          </>
        );
      }
      for (const text of 'ab') render(<Slot text={text} />);
      expectHtml('<header>b</header>');
      render(null);
      expectHtml('');
    });

    it('renders into its root’s own container', () => {
      const tree = (child) => (
        <>
          {child}
          {createPortal(<i />, page.container)}
        </>
      );
      render(tree(<a />));
      render(tree(null));
      expectHtml('<i></i>');
      render(null);
      expectHtml('');
    });

    it('keeps its nodes when a list in the same element empties', () => {
      function Shared({ keys }) {
        const [node, setNode] = React.useState(null);
        return (
          <>
            <p ref={setNode}>
              {keys.map((key) => (
                <b key={key} />
              ))}
            </p>
            {node && createPortal(<i />, node)}
          </>
        );
      }
      render(<Shared keys={[1, 2]} />);
      render(<Shared keys={[]} />);
      expectHtml('<p><i></i></p>');
    });

    it('follows state that changes inside it', () => {
      const layer = addContainer();
      let set;
      const Inner = () => {
        const [Tag, setTag] = React.useState(null);
        set = setTag;
        return Tag && <Tag />;
      };
      render(
        <div>
          {createPortal(<Inner />, layer)}
          <hr />
        </div>,
      );
      for (const tag of ['a', 'b']) act(() => set(tag));
      expectHtml('<b></b>', layer);
      expectHtml('<div><hr></div>');
    });

    it('refuses a container that is not a node', () => {
      expect(() => createPortal('a', null)).to.throw(/container/i);
    });
  },
);
