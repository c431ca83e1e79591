/**
 * What a failure must leave intact. ../behaviour/boundaries.test.jsx throws from each kind of callback, and
 * ../property/faults.test.js does so at random.
 */
import { expect } from 'chai';
import { beyondReact } from '../behaviour/suite.js';

beyondReact('after a fault', (tools) => {
  const { React, it, page, act, render, createRoot, addContainer, click, find } = tools;
  const { log, takeLog, expectLog, expectHtml, Boundary } = tools;
  const fail = (message = 'boom') => {
    throw new Error(message);
  };
  const Throw = () => fail();

  it('another root has its update from the same batch', () => {
    const containers = [addContainer(), addContainer()];
    const [before, after] = containers.map((container) => createRoot(container));
    render(<p />);
    act(() => [before, after].forEach((root) => root.render(<p>old</p>)));
    const update = () => {
      before.render(<p>new</p>);
      page.root.render(
        <p>
          <Throw />
        </p>,
      );
      after.render(<p>new</p>);
    };
    expect(() => React.flushSync(update)).to.throw('boom');
    for (const container of containers) expectHtml('<p>new</p>', container);
  });

  it('events still work, and updates are not left in a batch', () => {
    const Faulty = () => React.useLayoutEffect(() => fail());
    expect(() => React.render(<Faulty />, page.container)).to.throw('boom');
    React.render(<p onClick={() => log('clicked')}>a</p>, page.container);
    click('p');
    expectLog('clicked');
    React.render(<p>b</p>, page.container);
    expectHtml('<p>b</p>');
  });

  it('every clean-up has run once, even if all of them throw', () => {
    function Probe({ id }) {
      React.useLayoutEffect(() => () => (log(`layout ${id}`), fail()), []);
      React.useEffect(() => () => (log(`passive ${id}`), fail()), []);
    }
    render(
      <p>
        <Probe id="a" />
        <Probe id="b" />
      </p>,
    );
    expect(() => act(() => page.root.unmount())).to.throw('boom');
    expect(takeLog()).to.have.members(['layout a', 'layout b', 'passive a', 'passive b']);
    expectHtml('');
  });

  it('an error from a passive clean-up of an unmounted root has surfaced, and does not come again', () => {
    const Faulty = () => React.useEffect(() => fail, []);
    render(<Faulty />);
    expect(() => act(() => page.root.unmount())).to.throw('boom');
    act(() => createRoot().render('again'));
    expectHtml('again');
  });

  it('a portal’s container is empty', () => {
    const layer = addContainer();
    const tree = (child) => <p>{React.createPortal(<i>{child}</i>, layer)}</p>;
    render(tree('fine'));
    expect(() => render(tree(<Throw />))).to.throw('boom');
    expect(layer.innerHTML).to.equal('');
  });

  const refusedByTheDom = {
    'a bad tag name': [<i />, React.createElement('not a tag')],
    'a value that cannot become text': [<i title="a" />, <i title={{ toString: fail }} />],
    'a file input’s value': [<input type="file" />, <input type="file" value="a.txt" readOnly />],
  };
  for (const [what, children] of Object.entries(refusedByTheDom)) {
    it(`the boundary has caught what the DOM refuses: ${what}`, () => {
      for (const child of children)
        render(
          <p>
            a
            <Boundary onCatch={() => log('caught')}>
              <b />
              {child}
            </Boundary>
            z
          </p>,
        );
      expect(page.container.textContent).to.match(/^acaught: .*z$/s);
      expect(find('b')).to.equal(null);
      expectLog('caught');
      tools.takeWarnings();
    });
  }

  it('the boundary has caught an error from a list that fails half-way through', () => {
    const broken = {
      *[Symbol.iterator]() {
        yield <i key="i" />;
        fail();
      },
    };
    for (const list of [[<b key="b" />], broken])
      render(
        <Boundary>
          <p>a{list}</p>
        </Boundary>,
      );
    expectHtml('caught: boom');
  });

  it('hooks are off again, and the next component gets its own', () => {
    const Faulty = () => (React.useState('theirs'), fail());
    const Next = () => React.useState('own')[0];
    render(
      <>
        <Boundary>
          <Faulty />
        </Boundary>{' '}
        <Next />
      </>,
    );
    expectHtml('caught: boom own');
    expect(() => React.useState()).to.throw(/hook/i);
  });

  it('the updates that a handler made before it threw are on the page', () => {
    function Button() {
      const [text, setText] = React.useState('old');
      return <p onClick={() => (setText('new'), fail())}>{text}</p>;
    }
    render(<Button />);
    click('p');
    expectHtml('<p>new</p>');
    expect(page.uncaught.map((error) => error.message)).to.deep.equal(['boom']);
  });
});
