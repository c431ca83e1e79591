import { expect } from 'chai';
import { likeReact, onEachEngine } from './renderers.js';

const optionsOf = (h, keys) => [...keys].map((key) => h('option', { key }, key));

describe('an edit made before hydration', () => {
  function hydrate({ React, h, name, markup, container, log }, edit) {
    function Form() {
      const [state, set] = React.useState({ text: '', area: 'a', box: false, radio: 'p', one: 'x' });
      const [, tick] = React.useState(0);
      React.useLayoutEffect(() => tick(1), []);
      const bind = (key, read = 'value') => ({
        [read]: state[key],
        onChange: ({ target }) => (log(key), set({ ...state, [key]: target[read] })),
      });
      return h(
        'form',
        null,
        h('input', bind('text')),
        h('textarea', bind('area')),
        h('input', { type: 'checkbox', ...bind('box', 'checked') }),
        ['p', 'q'].map((key) =>
          h('input', {
            key,
            type: 'radio',
            name: 'r',
            ...bind('radio'),
            value: key,
            checked: state.radio === key,
          }),
        ),
        h('select', bind('one'), optionsOf(h, 'xy')),
        h('input', { type: 'range', value: 500, onChange: () => log('range') }),
        h('input', { value: 'fixed', onChange() {} }),
        h(
          'select',
          { value: 'none', onChange: () => log('group') },
          h('optgroup', { disabled: true }, optionsOf(h, 'a')),
          optionsOf(h, 'b'),
        ),
      );
    }
    container.innerHTML = markup(h(Form));
    const fields = [...container.firstChild.elements];
    edit(fields);
    const root = React.flushSync(() => React.hydrateRoot(container, h(Form), { engine: name }));
    React.flushSync(() => root.render(h(Form)));
    const shown = fields.map((node) => (/checkbox|radio/.test(node.type) ? node.checked : node.value));
    root.unmount();
    return shown;
  }

  onEachEngine('reaches onChange, and stays if the app takes it', (tools) => {
    const shown = hydrate(tools, ([text, area, box, , q, one, , fixed]) => {
      text.value = area.value = fixed.value = 'typed';
      box.checked = q.checked = true;
      one.value = 'y';
    });
    expect(tools.entries).to.deep.equal(['text', 'area', 'box', 'radio', 'one']);
    expect(shown).to.deep.equal(['typed', 'typed', true, false, true, 'y', '100', 'fixed', 'a']);
  });

  onEachEngine('is not seen where there was none', (tools) => {
    hydrate(tools, () => {});
    expect(tools.entries).to.deep.equal([]);
  });
});

describe('a form that is reset', () => {
  onEachEngine('keeps its controlled fields at their props', ({ h, render }) => {
    const draw = (value, checked) =>
      render(
        h(
          'form',
          null,
          h('select', { value, onChange() {} }, optionsOf(h, 'xyz')),
          h('select', { value: [value], multiple: true, onChange() {} }, optionsOf(h, 'xyz')),
          h('input', { type: 'checkbox', checked, onChange() {} }),
        ),
      );
    draw('x', false);
    for (const [value, checked] of [
      ['z', true],
      ['y', false],
    ]) {
      const form = draw(value, checked);
      form.reset();
      const [one, many, box] = form.elements;
      expect([one.value, many.value, box.checked]).to.deep.equal([value, value, checked]);
    }
  });

  onEachEngine(
    "does so in a portal's shadow root, and beside a default",
    ({ React, h, render, addContainer }) => {
      const shadow = addContainer().attachShadow({ mode: 'open' });
      const select = h('select', { value: 'y', onChange() {} }, optionsOf(h, 'xy'));
      const area = h('textarea', { value: 'value', defaultValue: 'default', onChange() {} });
      render(React.createPortal(h('form', null, select, area), shadow));
      shadow.firstElementChild.reset();
      expect([...shadow.firstElementChild.elements].map((node) => node.value)).to.deep.equal(['y', 'value']);
    },
  );

  onEachEngine('reports the same edit again', ({ h, render, edit, log, entries }) => {
    const form = render(h('form', null, h('input', { onChange: ({ target }) => log(target.value) })));
    edit(form.firstChild, 'a');
    form.reset();
    edit(form.firstChild, 'a');
    expect(entries).to.deep.equal(['a', 'a']);
  });
});

describe('a controlled select', () => {
  onEachEngine('chooses an option that a child adds later', ({ React, h, render }) => {
    let setKeys;
    function Options() {
      const [keys, set] = React.useState('x');
      setKeys = set;
      return h('optgroup', null, optionsOf(h, keys));
    }
    const select = render(h('select', { value: 'y', onChange() {} }, h(Options)));
    React.flushSync(() => setKeys('xyz'));
    expect(select.value).to.equal('y');
  });

  for (const first of ['…', null])
    onEachEngine(`chooses an option whose text a child supplies after ${first}`, ({ React, h, render }) => {
      let setText;
      function Label() {
        const [text, set] = React.useState(first);
        setText = set;
        return text;
      }
      const options = [h('option', null, 'x'), h('option', null, h(Label))];
      const select = render(h('select', { value: 'y', onChange() {} }, ...options));
      React.flushSync(() => setText('y'));
      expect(select.value).to.equal('y');
    });

  likeReact('gives an option whose value is a function an empty one', ({ h, render, log }) => {
    for (const value of [() => {}, 'a', Symbol()])
      log(render(h('select', null, h('option', { key: typeof value, value }, 'text'))).value);
  });
});

describe('attributes that need care', () => {
  likeReact('a custom element keeps names that only begin like a handler', ({ h, render, markup, log }) => {
    const props = {
      online: 'yes',
      once: '',
      'on-color': 'red',
      onboarding: 'done',
      only: 1,
      onweekend: 1,
      onpage: 2,
      onformat: 3,
    };
    for (const element of [h('user-badge', props), h('p', { is: 'user-note', ...props }), h('p', props)]) {
      log(
        render(element)
          .getAttributeNames()
          .filter((name) => name.startsWith('on')),
        markup(element),
      );
    }
  });

  onEachEngine('a javascript: URL is kept only if it can do nothing', ({ h, render }) => {
    const isKept = (script) =>
      render(h('a', { href: `javascript:${script}` })).getAttribute('href') === `javascript:${script}`;
    const inert = [
      '',
      'void 0',
      ' void(0)',
      'void%200;',
      'void (null) ;',
      'undefined',
      'false',
      '//',
      '/* no */',
      "void('')",
      'void("none")',
      'void(-1),0x0',
      'void[0]',
      '/** no **/',
      '(function(){})()',
    ];
    const active = [
      'void run()',
      'void0()',
      "''",
      '//%0arun()',
      '//%E2%80%A8run()',
      '//\u2028run()',
      '/**/run()/**/',
      '0,run()',
      '%72un()',
      'void(0),"text"',
      'void("a")["b"]',
      '[][0]+[]',
      '(function(){run()})()',
      'functionrun()',
      '1,run``',
    ];
    expect([...inert, ...active].filter(isKept)).to.deep.equal(inert);
  });

  onEachEngine('an image gets its source last', ({ h, render, window }) => {
    const draw = (n, loading) =>
      render(h('img', { src: `${n}.png`, srcSet: `${n}.png 2x`, sizes: `${n}px`, loading }));
    const image = draw(1, 'lazy');
    const order = ['sizes', 'loading', 'srcset', 'src'];
    expect(image.getAttributeNames().slice(-4)).to.deep.equal(order);
    const observer = new window.MutationObserver(() => {});
    observer.observe(image, { attributes: true });
    draw(2, 'eager');
    expect(observer.takeRecords().map((record) => record.attributeName)).to.deep.equal(order);
  });
});
