import { expect } from 'chai';
import { likeReact } from './stage.js';

likeReact('lanes', (stage) => {
  const { React, window, mount, microtasks, runTask, finish, log, expectLog, useCommitLog, takeCommits } =
    stage;
  const { startTransition, flushSync } = React;
  const fire = (node, type) => node.dispatchEvent(new window.MouseEvent(type, { bubbles: true }));
  let add;

  /** Each update appends a letter, so the state shows which were applied, and in what order. */
  function Letters() {
    const [letters, dispatch] = React.useReducer((state, letter) => state + letter, '');
    useCommitLog(letters);
    add = dispatch;
    return (
      <p onClick={() => add('c')} onMouseMove={() => add('m')}>
        {letters}
      </p>
    );
  }

  it('commits a click in a microtask', async () => {
    const { container, text } = await mount(<Letters />);
    fire(container.firstChild, 'click');
    expect(text()).to.equal('');
    await microtasks();
    expect(text()).to.equal('c');
  });

  it('leaves a stream of moves for one task', async () => {
    const { container } = await mount(<Letters />);
    for (let i = 0; i < 3; i++) {
      fire(container.firstChild, 'mousemove');
      await microtasks();
    }
    expectLog();
    await runTask();
    expectLog('commit mmm');
  });

  it('batches updates from outside any event, across microtasks, into one task', async () => {
    await mount(<Letters />);
    add('a');
    await microtasks();
    add('b');
    expectLog();
    await runTask();
    expectLog('commit ab');
  });

  it('takes the priority of a native event from a listener that was added by hand', async () => {
    const { text } = await mount(<Letters />);
    const button = window.document.body.appendChild(window.document.createElement('button'));
    button.addEventListener('click', () => add('n'));
    button.click();
    await microtasks();
    expect(text()).to.equal('n');
  });

  it('commits the most urgent lane first, and replays what it skipped in the order of arrival', async () => {
    const { container } = await mount(<Letters />);
    startTransition(() => add('t'));
    add('d');
    fire(container.firstChild, 'click');
    await finish();
    expect(takeCommits()).to.deep.equal(['c', 'dc', 'tdc']);
  });

  it('renders a move and a default update together, ahead of a transition', async () => {
    const { container } = await mount(<Letters />);
    startTransition(() => add('t'));
    add('d');
    fire(container.firstChild, 'mousemove');
    await finish();
    expect(takeCommits()).to.deep.equal(['dm', 'tdm']);
  });

  it('never takes back an update that has been on the page', async () => {
    await mount(<Letters />);
    startTransition(() => add('t'));
    add('d');
    flushSync(() => add('1'));
    flushSync(() => add('2'));
    await finish();
    expect(takeCommits()).to.deep.equal(['1', '12', 'd12', 'td12']);
  });

  it('keeps flushSync urgent inside a transition, and a transition slow inside flushSync', async () => {
    await mount(<Letters />);
    startTransition(() => flushSync(() => add('s')));
    flushSync(() => startTransition(() => add('t')));
    expectLog('commit s');
    await finish();
    expectLog('commit st');
  });

  it('rebases a class’s state, and calls each callback once, when its update first shows', async () => {
    const ref = React.createRef();
    class Word extends React.Component {
      state = { word: '' };
      add = (letter) =>
        this.setState(
          ({ word }) => ({ word: word + letter }),
          () => log(`${letter} in ${this.state.word}`),
        );
      render = () => this.state.word;
    }
    await mount(<Word ref={ref} />);
    flushSync(() => {
      ref.current.add('a');
      startTransition(() => ref.current.add('b'));
      ref.current.add('c');
    });
    expectLog('a in ac', 'c in ac');
    await finish();
    expectLog('b in abc');
  });

  it('ends at the last element given to a root, whatever the lanes', async () => {
    const { root, text } = await mount('first');
    startTransition(() => root.render('slow'));
    flushSync(() => root.render('urgent'));
    await finish();
    expect(text()).to.equal('urgent');
  });

  it('commits a layout effect’s update before the task ends, even in a transition’s commit', async () => {
    function Measured() {
      const [size, setSize] = React.useState('unknown');
      React.useLayoutEffect(() => {
        stage.spend(10);
        setSize('known');
      }, []);
      return size;
    }
    const { root, text } = await mount(null);
    startTransition(() => root.render(<Measured />));
    await runTask();
    expect(text()).to.equal('known');
  });
});

likeReact('bailouts', ({ React, mount, finish, log, expectLog }) => {
  const setters = {};
  function Node({ name, children }) {
    const [count, setCount] = React.useState(0);
    setters[name] = setCount;
    log(name);
    return (
      <div>
        {count}
        {children}
      </div>
    );
  }
  const tree = (
    <Node name="top">
      <Node name="left">
        <Node name="leaf" />
      </Node>
      <Node name="right" />
    </Node>
  );

  it('renders only the components with an update', async () => {
    await mount(tree);
    setters.leaf(1);
    setters.top(1);
    await finish();
    expectLog('top', 'leaf');
  });

  it('passes by a component whose update is in another lane', async () => {
    await mount(tree);
    React.startTransition(() => setters.left(1));
    React.flushSync(() => setters.leaf(1));
    expectLog('leaf');
    await finish();
    expectLog('left');
  });
});
