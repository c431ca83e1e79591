import { expect } from 'chai';
import { likeReact, onEachEngine } from '../dom/renderers.js';

describe('onChange', () => {
  const TYPES = 'text search number email date range color checkbox radio file button hidden nonsense'.split(
    ' ',
  );

  likeReact('comes from the right native event for each kind of field', ({ h, render, fire, log }) => {
    const fields = [...TYPES.map((type) => ['input', type]), ['textarea'], ['select'], ['div'], ['my-field']];
    const VALUES = { date: '2020-01-02', color: '#010203', file: '' };
    for (const [tag, type] of fields) {
      for (const event of ['input', 'change', 'click', 'keyup']) {
        const onChange = (change) => log(`${tag} ${type} ${change.type} ${change.nativeEvent.type}`);
        const node = render(h('form', { onChange }, h(tag, { key: `${type} ${event}`, type }))).firstChild;
        Reflect.set(Object.getPrototypeOf(node), 'value', VALUES[type] ?? '7', node);
        Reflect.set(Object.getPrototypeOf(node), 'checked', true, node);
        fire(node, event);
      }
    }
  });

  likeReact(
    'fires once for an edit, and not for a value that a script set',
    ({ h, render, fire, edit, log }) => {
      const node = render(h('input', { onChange: ({ target }) => log(target.value) }));
      edit(node, 'a');
      fire(node, 'change');
      node.value = '';
      fire(node, 'input');
      edit(node, 'a');
      node.value = 'scripted';
      node._valueTracker.setValue('a');
      fire(node, 'input');
    },
  );

  likeReact('follows onInput, with both of its phases', ({ h, render, edit, log }) => {
    const handlers = (who) =>
      Object.fromEntries(
        ['onInput', 'onInputCapture', 'onChange', 'onChangeCapture'].map((prop) => [
          prop,
          () => log(who, prop),
        ]),
      );
    edit(render(h('p', handlers('p'), h('input', handlers('input')))).firstChild, 'a');
  });

  likeReact('stays in the root of its field', ({ h, render, mount, edit, log }) => {
    const host = render(h('div', { onChange: () => log('outer change'), onInput: () => log('outer input') }));
    mount(h('input', { onChange: () => log('inner change') }), host);
    edit(host.firstChild, 'a');
  });
});

describe('enter and leave', () => {
  for (const [device, kind] of [
    ['Mouse', 'MouseEvent'],
    ['Pointer', 'PointerEvent'],
  ]) {
    likeReact(`follow the component tree for every move of a ${device.toLowerCase()}`, (tools) => {
      const { React, h, render, addContainer, container, fire, find, log, document } = tools;
      const name = (node) => node?.id ?? (node ? 'window' : 'none');
      const handle = (event) =>
        log(`${event.type} at ${event.currentTarget.id}: ${name(event.target)} ${name(event.relatedTarget)}`);
      const box = (id, ...children) =>
        h(
          'div',
          {
            id,
            ...Object.fromEntries(
              ['Enter', 'Leave', 'Over', 'Out'].map((way) => [`on${device}${way}`, handle]),
            ),
          },
          ...children,
        );
      const portal = React.createPortal(box('portal'), addContainer());
      render(
        h('div', { id: 'bare' }, box('a', box('b', h('i', { id: 'plain' })), box('c', portal)), box('d')),
      );
      container.id = 'container';
      const places = [
        null,
        document.body,
        container,
        ...'bare a b plain c portal d'.split(' ').map((id) => find(`#${id}`)),
      ];
      for (const from of places) {
        for (const to of places.filter((place) => place !== from)) {
          log(`from ${name(from)} to ${name(to)}`);
          if (from) fire(from, `${device.toLowerCase()}out`, { relatedTarget: to }, kind);
          if (to) fire(to, `${device.toLowerCase()}over`, { relatedTarget: from }, kind);
        }
      }
    });
  }

  // React leaves the outer element on the way into the inner root, although the pointer is still over it.
  onEachEngine(
    'treat a nested root as part of the element around it',
    ({ h, render, mount, fire, log, entries }) => {
      const handlers = (who) => ({
        onMouseEnter: () => log(`enter ${who}`),
        onMouseLeave: () => log(`leave ${who}`),
      });
      const outer = render(h('div', handlers('outer'), h('div')));
      mount(h('p', handlers('inner')), outer.firstChild);
      const inner = outer.querySelector('p');
      for (const [from, to] of [
        [null, inner],
        [inner, outer],
        [outer, inner],
        [inner, null],
      ]) {
        if (from) fire(from, 'mouseout', { relatedTarget: to }, 'MouseEvent');
        if (to) fire(to, 'mouseover', { relatedTarget: from }, 'MouseEvent');
      }
      expect(entries.join(', ')).to.equal(
        'enter inner, enter outer, leave inner, enter inner, leave inner, leave outer',
      );
    },
  );
});

describe('onSelect', () => {
  likeReact('fires when the selection of the focused field has moved, but not during a drag', (tools) => {
    const { h, render, fire, log, document } = tools;
    const onSelect = ({ type, target, nativeEvent }) =>
      log(type, nativeEvent.type, target.selectionStart, target.selectionEnd);
    const node = render(h('p', { onSelect }, h('input', { defaultValue: 'abcdef' }))).firstChild;
    fire(node, 'keyup');
    node.focus();
    for (const [end, type] of [
      [1, 'keyup'],
      [1, 'keydown'],
      [2, 'mousedown'],
      [3, 'keyup'],
      [3, 'mouseup'],
      [4, 'selectionchange'],
    ]) {
      node.setSelectionRange(0, end);
      fire(type === 'selectionchange' ? document : node, type);
    }
    node.blur();
    node.setSelectionRange(0, 5);
    fire(node, 'keyup');
  });
});

describe('onBeforeInput', () => {
  likeReact('announces typed and composed text, but no shortcuts', ({ h, render, fire, log }) => {
    const node = render(h('input', { onBeforeInput: ({ type, data }) => log(type, data) }));
    for (const keys of [{}, { ctrlKey: true }, { metaKey: true }, { ctrlKey: true, altKey: true }]) {
      for (const which of [97, 32])
        fire(node, 'keypress', { which, charCode: which, ...keys }, 'KeyboardEvent');
    }
    fire(node, 'compositionend', { data: 'に' }, 'CompositionEvent');
    fire(node, 'textInput', { data: 'b' });
    fire(node, 'beforeinput', { data: 'c' }, 'InputEvent');
    fire(node, 'paste');
  });
});
