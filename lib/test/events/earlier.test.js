import { expect } from 'chai';
import { likeReact, onEachEngine } from '../dom/renderers.js';

describe('a handler that depends on earlier events', () => {
  likeReact(
    'hears selections in a field that a mousedown has opened',
    ({ h, render, fire, log, document }) => {
      fire(render(h('button', { onMouseDown() {} })), 'mousedown');
      fire(document.querySelector('button'), 'mouseup');
      const field = render(h('input', { defaultValue: 'abcd', onSelect: () => log('select') }));
      field.focus();
      for (const end of [1, 2, 3]) {
        field.setSelectionRange(0, end);
        fire(field, 'keyup');
      }
    },
  );

  likeReact('hears a drag that ends on a node with no handlers', ({ h, render, fire, log }) => {
    const [field, text] = render(
      h('p', null, h('input', { defaultValue: 'ab', onSelect: () => log('select') }), h('b')),
    ).children;
    field.focus();
    fire(field, 'mousedown');
    field.setSelectionRange(0, 1);
    fire(text, 'mouseup');
  });

  for (const [device, prop] of [
    ['mouse', 'onMouseEnter'],
    ['pointer', 'onPointerEnter'],
  ]) {
    likeReact(`gets ${prop} once, from the out of a node with no handlers`, ({ h, render, fire, log }) => {
      const handler = (event) => log(event.target.localName, event.relatedTarget.localName);
      const [from, to] = render(h('p', null, h('i'), h('b', { [prop]: handler }))).children;
      fire(from, `${device}out`, { relatedTarget: to }, 'MouseEvent');
      log('between');
      fire(to, `${device}over`, { relatedTarget: from }, 'MouseEvent');
    });
  }

  onEachEngine(
    'leaves once when the hovered child was replaced',
    ({ h, render, fire, log, entries, document }) => {
      const draw = (key) =>
        render(
          h('p', { onMouseEnter: () => log('enter'), onMouseLeave: () => log('leave') }, h('b', { key })),
        );
      fire(draw('a').firstChild, 'mouseover', {}, 'MouseEvent');
      fire(draw('b').firstChild, 'mouseover', {}, 'MouseEvent');
      expect(entries).to.deep.equal(['enter']);
      draw('c');
      fire(document.body, 'mouseover', {}, 'MouseEvent');
      fire(document.body, 'mouseover', {}, 'MouseEvent');
      expect(entries).to.deep.equal(['enter', 'leave']);
    },
  );
});

describe('what libraries look for', () => {
  likeReact('an empty onclick beside onClick', ({ h, render, log }) => {
    log(typeof render(h('p')).onclick);
    log(typeof render(h('p', { onClick() {} })).onclick);
    log(typeof render(h('b', { onClick() {} })).onclick);
  });

  likeReact("an event's methods, in for…in", ({ h, render, log }) => {
    function onClick(event) {
      const names = [];
      for (const name in event) if (typeof event[name] === 'function') names.push(name);
      log(names.sort());
    }
    render(h('p', { onClick })).click();
  });
});
