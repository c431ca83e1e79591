import { expect } from 'chai';
import { ENGINES, likeReact, onEachEngine, run } from '../dom/renderers.js';

/** Click handlers for both phases that log, and stop the event if they are the one named `stopAt`. */
function clicks(log, who, stopAt) {
  const handler = (name) => (event) => (log(name), name === stopAt && event.stopPropagation());
  return { onClick: handler(who), onClickCapture: handler(`${who} capture`) };
}

describe('propagation', () => {
  likeReact('ends where a handler stops it, for native listeners further out too', (tools) => {
    const { h, render, fire, listen, window, log } = tools;
    listen(window, 'click', () => log('window'));
    for (const stopAt of [null, 'p capture', 'b capture', 'b', 'p']) {
      const node = render(
        h('p', { key: stopAt, ...clicks(log, 'p', stopAt) }, h('b', clicks(log, 'b', stopAt))),
      ).firstChild;
      fire(node, 'click');
    }
  });

  likeReact(
    'uses the handlers of the latest render, as they come, change and go',
    ({ h, render, fire, log }) => {
      for (const name of [null, 'first', 'second', null, 'third']) {
        fire(render(h('p', name && { onDrop: () => log(name) }, h('b'))).firstChild, 'drop');
      }
    },
  );

  likeReact(
    'goes on to the handlers that were there when a handler renders at once',
    ({ h, render, fire, log }) => {
      const onClick = () => (render(h('p', { onClick: () => log('new') })), log('rendered'));
      fire(render(h('p', { onClick: () => log('old') }, h('b', { onClick }))).firstChild, 'click');
    },
  );

  likeReact('ends when a native listener unmounts the target', ({ h, render, fire, listen, log }) => {
    const tree = (child) => h('p', { onClick: () => log('bubble') }, child);
    for (const props of [{}, { onClick: () => log('target') }]) {
      const target = render(tree(h('b', props))).firstChild;
      listen(target, 'click', () => (log('native'), render(tree(null))));
      fire(target, 'click');
    }
  });

  likeReact('is complete when an earlier listener on the document stops it', (tools) => {
    const { h, render, fire, listen, document, log } = tools;
    listen(document, 'cut', (event) => event.stopPropagation());
    fire(render(h('p', { onCutCapture: () => log('capture'), onCut: () => log('bubble') })), 'cut');
  });

  it('has two native phases on fiber, as in React 18, and one batch on the stack engine', () => {
    const script = ({ React, h, render, fire, listen, log }) => {
      function Counter() {
        const [count, set] = React.useState(0);
        const add = (phase) => () => (log(phase), set((n) => n + 1));
        log(count);
        return h('p', { onClickCapture: add('capture'), onClick: add('bubble') });
      }
      const node = render(h(Counter));
      listen(node, 'click', () => log('native'));
      fire(node, 'click');
    };
    expect(run('fiber', script)).to.deep.equal(run('react', script));
    expect(run('legacy', script)).to.deep.equal([0, 'native', 'capture', 'bubble', 2]);
  });

  likeReact('batches the updates of all handlers', ({ React, h, render, fire, log }) => {
    function Counter() {
      const [count, set] = React.useState(0);
      const onClick = () => (set((n) => n + 1), log('handled'));
      log(count);
      return h('p', { onClick }, h('b', { onClick }));
    }
    fire(render(h(Counter)).firstChild, 'click');
  });

  likeReact('skips the mouse handlers of a disabled control', ({ h, render, fire, log }) => {
    const names = [
      'Click',
      'ClickCapture',
      'DoubleClick',
      'MouseDown',
      'MouseMove',
      'MouseUp',
      'MouseEnter',
      'MouseLeave',
      'MouseOver',
      'KeyDown',
    ];
    for (const tag of ['button', 'fieldset', 'a']) {
      for (const disabled of [true, false]) {
        const handlers = Object.fromEntries(
          names.map((name) => [`on${name}`, () => log(tag, disabled, name)]),
        );
        const target = render(
          h('div', clicks(log, 'div'), h(tag, { disabled, ...handlers }, h('b'))),
        ).querySelector('b');
        for (const type of [
          'click',
          'dblclick',
          'mousedown',
          'mousemove',
          'mouseup',
          'mouseover',
          'mouseout',
          'keydown',
        ])
          fire(target, type);
      }
    }
  });

  likeReact(
    'goes on past a handler that throws, and reports the error once',
    ({ React, h, render, fire, log, uncaught }) => {
      function Faulty() {
        const [text, set] = React.useState('before');
        return h(
          'p',
          { onClick: () => log('parent') },
          h('b', { onClick: () => (set('after'), expect.fail('boom')) }, text),
        );
      }
      const node = render(h(Faulty));
      fire(node.firstChild, 'click');
      log(node.textContent, uncaught.splice(0));
    },
  );

  onEachEngine(
    'throws the first of several errors, and logs the rest',
    ({ h, render, fire, uncaught, warnings }) => {
      const fail = (message) => ({ onClick: () => expect.fail(message) });
      fire(render(h('p', fail('second'), h('b', fail('first')))).firstChild, 'click');
      expect(uncaught.splice(0)).to.deep.equal(['first']);
      expect(warnings.join()).to.contain('second');
    },
  );

  onEachEngine('names a listener that is not a function', ({ h, render, fire, uncaught }) => {
    fire(render(h('p', { onClick: 'run()' })), 'click');
    expect(uncaught.splice(0)).to.deep.equal([
      'The onClick listener of <p> must be a function, not a string.',
    ]);
  });

  it('passes through 100,000 elements on fiber', () => {
    run('fiber', ({ React, h, render, addContainer, fire }) => {
      // Portals keep the DOM itself shallow, which jsdom needs.
      let calls = 0;
      const props = { onClick: () => calls++ };
      let layer;
      let tree = h('b', props);
      const deepest = addContainer();
      for (let level = 1; level < 100_000; level++) {
        if (level % 100 === 1) {
          layer = layer ? deepest.ownerDocument.createElement('div') : deepest;
          tree = React.createPortal(tree, layer);
        }
        tree = h('i', props, tree);
      }
      render(tree);
      fire(deepest.firstChild, 'click');
      expect(calls).to.equal(100_000);
    });
  }).timeout(120_000);
});

describe('nested roots', () => {
  const STOPS = [null, ...['outer', 'middle', 'inner'].flatMap((who) => [who, `${who} capture`])];
  const nest =
    (engines) =>
    ({ h, mount, addContainer, fire, log }) => {
      for (const stopAt of STOPS) {
        let host = addContainer();
        for (const [level, who] of ['outer', 'middle', 'inner'].entries()) {
          mount(h('div', clicks(log, who, stopAt), h('div')), host, engines[level]);
          host = host.firstChild.firstChild;
        }
        fire(host, 'click');
      }
    };

  for (const engines of ENGINES.flatMap((a) => ENGINES.flatMap((b) => ENGINES.map((c) => [a, b, c])))) {
    it(`see an event in React’s order, and can stop it: ${engines.join(' around ')}`, () => {
      expect(run('fiber', nest(engines))).to.deep.equal(run('react', nest([])));
    });
  }

  likeReact(
    'each get a captured load, which bubbles in the inner one only',
    ({ h, render, mount, fire, log }) => {
      const handlers = (who) => ({ onLoad: () => log(who), onLoadCapture: () => log(`${who} capture`) });
      const host = render(h('div', handlers('outer')));
      mount(h('p', handlers('inner'), h('img')), host);
      fire(host.querySelector('img'), 'load', { bubbles: false });
    },
  );
});

describe('a portal', () => {
  const PLACES = {
    'a sibling of the root': ({ addContainer }) => addContainer(),
    'the body': ({ document }) => document.body,
    'the root’s own container': ({ container }) => container,
    'a node of its own tree': ({ find }) => find('aside'),
    'a detached node': ({ document }) => document.createElement('div'),
    'a shadow root': ({ addContainer }) => addContainer().attachShadow({ mode: 'open' }),
    'a closed shadow root': ({ addContainer }) => addContainer().attachShadow({ mode: 'closed' }),
    'a frame': ({ document }) =>
      document.body.appendChild(document.createElement('iframe')).contentDocument.body,
  };

  for (const [place, find] of Object.entries(PLACES)) {
    likeReact(`into ${place} sends its events up the component tree, once`, (tools) => {
      const { React, h, render, fire, log } = tools;
      const tree = (props, portal) =>
        h('div', props, h('aside', clicks(log, 'aside')), h('p', clicks(log, 'p'), portal));
      render(tree(null, null));
      const portal = React.createPortal(h('b', null, h('i')), (tools.layer = find(tools)));
      render(tree(null, portal));
      render(tree({ ...clicks(log, 'div'), onKeyUp: () => log('added later') }, portal));
      for (const target of [tools.layer.querySelector('i'), tools.find('p')])
        for (const type of ['click', 'keyup']) fire(target, type);
    });
  }

  for (const [place, find] of Object.entries(PLACES).slice(4)) {
    likeReact(`is not needed for a root in ${place} to get events`, (tools) => {
      const { h, mount, addContainer, fire, edit, log } = tools;
      const host = addContainer(find(tools));
      mount(
        h('p', clicks(log, 'p'), h('input', { value: 'a', onChange: ({ target }) => log(target.value) })),
        host,
      );
      const node = host.querySelector('input');
      fire(node, 'click');
      edit(node, 'b');
      log(node.value);
    });
  }
});

describe('a container', () => {
  likeReact(
    'can be used again, and calls only the new root’s handlers',
    ({ h, mount, container, fire, log }) => {
      for (const name of ['first', 'second']) {
        const root = mount(h('p', { onClick: () => log(name) }), container);
        fire(container.firstChild, 'click');
        root.unmount();
        fire(container, 'click');
      }
    },
  );

  likeReact(
    'keeps its events when it moves into a shadow root or a frame',
    ({ h, render, container, addContainer, document, fire, log }) => {
      const node = render(h('p', { onClick: ({ target }) => log(target.localName) }));
      const frame = document.body.appendChild(document.createElement('iframe'));
      for (const parent of [addContainer().attachShadow({ mode: 'open' }), frame.contentDocument.body]) {
        parent.append(container);
        fire(node, 'click');
      }
    },
  );

  it('is where fiber listens, while the stack engine listens on the document', () => {
    const script = ({ h, render, listen, document, fire, log }) => {
      listen(document.body, 'click', () => log('body'));
      fire(render(h('p', { onClick: () => log('handler') })), 'click');
    };
    expect(run('fiber', script)).to.deep.equal(['handler', 'body']);
    expect(run('legacy', script)).to.deep.equal(['body', 'handler']);
  });
});
