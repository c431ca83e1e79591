import { expect } from 'chai';
import { likeReact, onEachEngine } from './renderers.js';

const onChange = () => {};
const stateOf = (node) =>
  JSON.stringify([
    node.value,
    node.getAttribute('value'),
    node.checked,
    node.defaultChecked,
    node.textContent,
  ]);
const optionsOf = (node) =>
  [...node.options].map((option) => `${+option.selected}${+option.defaultSelected}`).join();
const pairsOf = (list) => list.flatMap((first) => list.map((second) => [first, second]));

describe('an input', () => {
  const TYPES = 'text number checkbox radio submit reset button hidden email range date color password'.split(
    ' ',
  );
  const VALUES = [
    {},
    { value: '1' },
    { value: 0 },
    { value: '' },
    { value: undefined },
    { value: 1.5 },
    { defaultValue: '2' },
    { defaultValue: undefined },
    { value: '3', defaultValue: '4' },
  ];

  for (const type of TYPES) {
    likeReact(`of type ${type} follows its value and defaultValue`, ({ h, render, log }) => {
      for (const [key, pair] of pairsOf(VALUES).entries()) {
        const states = pair.map((props) => stateOf(render(h('input', { key, type, onChange, ...props }))));
        log(`${JSON.stringify(pair.map(Object.entries))} ${states}`);
      }
    });
  }

  likeReact('follows its checked and defaultChecked', ({ h, render, log }) => {
    for (const names of [
      ['checked', 'checked'],
      ['defaultChecked', 'defaultChecked'],
      ['defaultChecked', 'checked'],
    ]) {
      for (const pair of pairsOf([true, false, 1, ''])) {
        const key = `${names} ${pair}`;
        log(
          key +
            pair.map((value, step) =>
              stateOf(render(h('input', { key, type: 'checkbox', [names[step]]: value }))),
            ),
        );
      }
    }
  });

  likeReact('is written as markup with its state as the default', ({ h, markup }) =>
    [
      ...VALUES,
      { checked: true, value: 'a' },
      { defaultChecked: true },
      { checked: false, defaultChecked: true },
    ].map((props) => markup(h('input', { ...props, type: 'radio', name: 'n' }))),
  );

  likeReact('gets its value after its range, whatever the order of the props', ({ h, render }) =>
    [150, 250.5].map(
      (value) => render(h('input', { value, type: 'range', max: value + 1, step: 0.5 })).value,
    ),
  );

  likeReact('keeps a half-typed number that equals its value', ({ h, render, edit, log }) => {
    for (const [value, typed] of [
      [1, '1.0'],
      [0, ''],
      [0, '0.00'],
      [1, '2'],
      [100, '1e2'],
      ['', '0'],
    ]) {
      const node = render(h('input', { type: 'number', value, onChange }));
      edit(node, typed);
      log(node.value);
    }
  });

  likeReact('leaves the attribute of a number alone until the blur', ({ h, render, log }) => {
    const show = (value) => render(h('input', { type: 'number', value, onChange }));
    show(1).focus();
    const node = show(2);
    log(stateOf(node));
    node.blur();
    log(stateOf(node));
  });

  likeReact('goes back to its default when its form is reset', ({ h, render, edit }) => {
    const form = render(
      h(
        'form',
        null,
        h('input', { defaultValue: 'a' }),
        h('input', { value: 'b' }),
        h('textarea', { defaultValue: 'c' }),
      ),
    );
    for (const field of form.elements) edit(field, 'typed');
    form.reset();
    return [...form.elements].map(stateOf);
  });

  likeReact('takes the focus with autoFocus', ({ h, render, document }) =>
    ['input', 'button', 'select', 'textarea', 'a'].map(
      (tag) => render(h(tag, { autoFocus: true, tabIndex: 0 })) === document.activeElement,
    ),
  );
});

describe('a controlled field', () => {
  for (const tag of ['input', 'textarea']) {
    likeReact(
      `<${tag}> takes, changes or undoes an edit as its owner decides`,
      ({ React, h, render, edit, log }) => {
        function Field() {
          const [value, set] = React.useState('a');
          return h(tag, {
            value,
            onChange: ({ target }) => /\d/.test(target.value) || set(target.value.trim()),
          });
        }
        const node = render(h(Field));
        for (const text of ['ab', 'ab1', 'ab1', 'ab ', '']) {
          edit(node, text);
          log(stateOf(node));
        }
      },
    );
  }

  likeReact(
    'undoes an edit when nothing handles it, or the handler throws',
    ({ h, render, edit, log, uncaught }) => {
      for (const props of [{}, { onChange: () => expect.fail('boom') }]) {
        const node = render(h('input', { value: 'a', ...props }));
        edit(node, 'b');
        log(node.value, uncaught.splice(0));
      }
    },
  );

  likeReact(
    'is not restored by an event that its own handler causes',
    ({ React, h, render, edit, find, log }) => {
      function Field() {
        const [value, set] = React.useState('');
        const change = ({ target }) => (find('button').click(), log(target.value), set(target.value));
        return h(
          'p',
          null,
          h('input', { value, onChange: change }),
          h('button', { onClick: () => log('click') }),
        );
      }
      edit(render(h(Field)).firstChild, 'typed');
      log(find('input').value);
    },
  );

  likeReact('checkbox takes or undoes a click', ({ React, h, render, log }) => {
    function Box({ locked }) {
      const [checked, set] = React.useState(false);
      return h('input', {
        type: 'checkbox',
        checked,
        onChange: ({ target }) => (log(target.checked), locked || set(target.checked)),
      });
    }
    for (const locked of [true, true, false, true, false]) {
      const node = render(h(Box, { locked }));
      node.click();
      log(stateOf(node));
    }
  });

  for (const controlled of [true, false]) {
    likeReact(
      `radio group stays in step when it is ${controlled ? '' : 'un'}controlled`,
      ({ React, h, render, find, log }) => {
        function Group() {
          const [chosen, set] = React.useState('a');
          const radio = (id) =>
            h('input', {
              key: id,
              id,
              type: 'radio',
              name: 'a"]',
              [controlled ? 'checked' : 'defaultChecked']: id === (controlled ? chosen : 'a'),
              onChange: () => (log(id), id !== 'c' && set(id)),
            });
          return h('form', null, [...'abc'].map(radio));
        }
        const form = render(h(Group));
        for (const id of 'bbcabca') {
          find(`#${id}`).click();
          log([...form.elements].map((node) => node.checked));
        }
      },
    );
  }

  likeReact('radio button can change its name and its state at once', ({ h, render }) => {
    const radio = (name, checked) => h('input', { type: 'radio', name, checked, onChange });
    render(h('form', null, radio('a', true), radio('b', true)));
    return [...render(h('form', null, radio('a', true), radio('a', false))).elements].map(
      (node) => node.checked,
    );
  });
});

describe('a textarea', () => {
  const PROPS = [
    {},
    { value: 'a' },
    { value: '' },
    { defaultValue: 'b' },
    { defaultValue: '\nc' },
    { value: 'd', defaultValue: 'e' },
  ];

  likeReact('follows its value and defaultValue', ({ h, render }) =>
    pairsOf(PROPS).map(
      (pair, key) =>
        JSON.stringify(pair) + pair.map((props) => stateOf(render(h('textarea', { key, ...props })))),
    ),
  );

  likeReact('shows a value that is not a string', ({ h, render }) =>
    [0, 1, false, ['a', 'b']].map((value) => stateOf(render(h('textarea', { value })))),
  );

  likeReact('takes a child as its first value only', ({ h, render }) =>
    ['a', 'b'].map((text) => stateOf(render(h('textarea', null, text)))),
  );

  likeReact('is written as markup with its value as content', ({ h, markup }) =>
    [...PROPS, { children: '</textarea>' }, { children: ['a'] }].map((props) => markup(h('textarea', props))),
  );
});

describe('a select', () => {
  const select = (h, props) =>
    h(
      'select',
      props,
      h('option', { value: 'a', disabled: true }),
      h('option', { value: 1 }),
      h('optgroup', null, h('option', { value: 'c' }, 'C'), h('option', null, 'd', 2)),
    );
  const PROPS = [
    {},
    { value: 'c' },
    { value: 1 },
    { value: 'none' },
    { defaultValue: 'd2' },
    { size: 3 },
    { multiple: true },
    { multiple: true, value: [1, 'c'] },
    { multiple: true, defaultValue: ['a', 'd2'] },
  ];

  likeReact('follows its value, defaultValue and multiple', ({ h, render }) =>
    pairsOf(PROPS).map(
      (pair, key) =>
        JSON.stringify(pair) + pair.map((props) => optionsOf(render(select(h, { key, ...props })))),
    ),
  );

  likeReact('is written as markup with its options selected', ({ h, markup }) =>
    PROPS.map((props) => markup(select(h, props))),
  );

  likeReact('undoes a choice that its owner does not take', ({ h, render, edit, log }) => {
    const node = render(select(h, { value: 'c', onChange: ({ target }) => log(target.value) }));
    edit(node, '1', 'change');
    log(node.value);
  });

  likeReact('selects an option that arrives after its value', ({ h, render }) =>
    ['a', 'ab'].map(
      (keys) =>
        render(
          h(
            'select',
            { value: 'b' },
            [...keys].map((key) => h('option', { key }, key)),
          ),
        ).value,
    ),
  );
});

describe('a focused field', () => {
  const rows = (h, keys) =>
    h(
      'p',
      null,
      [...keys].map((key) => h('input', { key, defaultValue: 'text' })),
    );

  onEachEngine(
    'keeps its focus and selection when it moves inside a shadow root',
    ({ React, h, mount, addContainer }) => {
      const shadow = addContainer().attachShadow({ mode: 'open' });
      const root = mount(rows(h, 'ab'), shadow);
      const node = shadow.querySelector('input');
      node.focus();
      node.setSelectionRange(1, 3, 'backward');
      React.flushSync(() => root.render(rows(h, 'ba')));
      expect(node.previousSibling).not.to.equal(null);
      expect(shadow.activeElement).to.equal(node);
      expect([node.selectionStart, node.selectionEnd, node.selectionDirection]).to.deep.equal([
        1,
        3,
        'backward',
      ]);
    },
  );
});

describe('a hydrated field', () => {
  onEachEngine('reports the next edit, also when it returns to the server’s value', (tools) => {
    const { React, h, name, container, markup, edit, log, entries } = tools;
    const element = h('input', { defaultValue: 'a', onChange: ({ target }) => log(target.value) });
    container.innerHTML = markup(element);
    const node = container.firstChild;
    node.value = 'typed early';
    React.hydrate(element, container, null, { engine: name });
    expect(node.value).to.equal('typed early');
    edit(node, 'a');
    expect(entries).to.deep.equal(['a']);
    React.unmountComponentAtNode(container);
  });
});
