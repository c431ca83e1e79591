import { expect } from 'chai';
import { likeReact, onEachEngine } from '../dom/renderers.js';

/** The events by the interface that a browser gives them, with values for that interface's fields. */
const MOUSE = {
  clientX: 1,
  clientY: 2,
  screenX: 3,
  screenY: 4,
  button: 1,
  buttons: 4,
  shiftKey: true,
  detail: 2,
  movementX: 5,
  movementY: 6,
};
const FAMILIES = [
  [
    'MouseEvent',
    'AuxClick Click ContextMenu DoubleClick MouseDown MouseMove MouseOut MouseOver MouseUp',
    MOUSE,
  ],
  [
    'MouseEvent',
    'Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop',
    { ...MOUSE, dataTransfer: 'data' },
  ],
  [
    'PointerEvent',
    'GotPointerCapture LostPointerCapture PointerCancel PointerDown PointerMove PointerOut PointerOver PointerUp',
    { ...MOUSE, pointerId: 7, pointerType: 'pen', pressure: 0.5 },
  ],
  ['WheelEvent', 'Wheel', { ...MOUSE, deltaX: 1, deltaY: 2, deltaMode: 1 }],
  [
    'KeyboardEvent',
    'KeyDown KeyPress KeyUp',
    { key: 'a', code: 'KeyA', keyCode: 65, charCode: 97, ctrlKey: true, repeat: true },
  ],
  ['TouchEvent', 'TouchCancel TouchEnd TouchMove TouchStart', { touches: [], altKey: true }],
  ['FocusEvent', 'Focus Blur', {}],
  ['CompositionEvent', 'CompositionEnd CompositionStart CompositionUpdate', { data: 'に' }],
  ['Event', 'Copy Cut Paste', { clipboardData: 'data' }],
  ['Event', 'AnimationEnd AnimationIteration AnimationStart', { animationName: 'spin', elapsedTime: 1 }],
  ['Event', 'TransitionEnd', { propertyName: 'top', elapsedTime: 1, pseudoElement: '' }],
  ['Event', 'Input Reset Submit', {}],
];
const NATIVE = { DoubleClick: 'dblclick', Focus: 'focusin', Blur: 'focusout' };

function describeEvent(event) {
  const fields = {};
  for (const key in event) {
    const value = event[key];
    if (key[0] === '_' || key === 'timeStamp' || typeof value === 'function') continue;
    fields[key] = value?.localName ?? (value && typeof value === 'object' ? String(value) : value);
  }
  return fields;
}

describe('a synthetic event', () => {
  for (const [kind, names, init] of FAMILIES) {
    likeReact(`has React’s phases and fields for ${names}`, ({ h, render, fire, log }) => {
      for (const name of names.split(' ')) {
        const handlers = {
          [`on${name}`]: (event) => log('bubble', describeEvent(event)),
          [`on${name}Capture`]: (event) => log('capture', event.currentTarget.localName),
        };
        const node = render(h('p', handlers, h('b', handlers, h('i'))));
        fire(node.querySelector('i'), NATIVE[name] ?? name.toLowerCase(), init, kind);
      }
    });
  }

  likeReact('evens out key, keyCode, charCode and which', ({ h, render, fire, log }) => {
    const handle = ({ type, key, keyCode, charCode, which }) =>
      log(`${type} ${key} ${keyCode} ${charCode} ${which}`);
    const node = render(h('p', { onKeyDown: handle, onKeyPress: handle }));
    const codes = Array.from({ length: 230 }, (_, code) => [{ keyCode: code }, { charCode: code }]).flat();
    const keys = 'Esc Spacebar Left Up Right Down Del Win Menu Apps Scroll Unidentified'
      .split(' ')
      .map((key) => ({ key, keyCode: 13 }));
    for (const init of [...codes, ...keys])
      for (const type of ['keydown', 'keypress']) fire(node, type, init, 'KeyboardEvent');
  });

  likeReact('answers getModifierState', ({ h, render, fire, log }) => {
    const handle = (event) =>
      log(['Alt', 'Control', 'Shift', 'CapsLock'].map((key) => event.getModifierState(key)));
    const node = render(h('p', { onKeyDown: handle, onTouchEnd: handle }));
    fire(node, 'keydown', { altKey: true, modifierCapsLock: true }, 'KeyboardEvent');
    fire(node, 'touchend', { ctrlKey: true }, 'TouchEvent');
  });

  likeReact('passes preventDefault on, and stays readable afterwards', ({ h, render, fire, log }) => {
    let kept;
    const report = (event) =>
      log(event.defaultPrevented, event.isDefaultPrevented(), event.isPropagationStopped());
    const onClick = (event) => (report((kept = event)), event.persist(), event.preventDefault(), false);
    const native = fire(render(h('p', { onClick: report }, h('b', { onClick }))).firstChild, 'click');
    log(
      native.defaultPrevented,
      kept.nativeEvent === native,
      kept.currentTarget,
      kept.target.localName,
      kept.isPersistent(),
    );
  });

  likeReact('cannot cancel scrolling by wheel or touch', ({ h, render, fire }) => {
    const cancel = (event) => event.preventDefault();
    const node = render(
      h('p', { onWheel: cancel, onTouchStart: cancel, onTouchMove: cancel, onTouchEnd: cancel }),
    );
    return ['wheel', 'touchstart', 'touchmove', 'touchend'].map((type) => fire(node, type).defaultPrevented);
  });

  likeReact('is not made for a click with the right button', ({ h, render, fire, log }) => {
    const node = render(h('p', { onClick: (event) => log(event.button) }));
    for (const button of [0, 1, 2]) fire(node, 'click', { button }, 'MouseEvent');
  });
});

describe('an event that does not bubble', () => {
  const MEDIA =
    'Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended Error LoadedData LoadedMetadata LoadStart Pause Play Playing Progress RateChange Resize Seeked Seeking Stalled Suspend TimeUpdate VolumeChange Waiting';
  const SOURCES = {
    video: MEDIA,
    audio: MEDIA,
    img: 'Load Error',
    link: 'Load Error',
    iframe: 'Load',
    object: 'Load',
    embed: 'Load',
    source: 'Error',
    details: 'Toggle',
    dialog: 'Cancel Close',
    input: 'Invalid',
    select: 'Invalid',
    textarea: 'Invalid',
    div: 'Scroll Load Toggle',
  };

  for (const [tag, names] of Object.entries(SOURCES)) {
    likeReact(
      `reaches React’s handlers from <${tag}>, with or without one of its own`,
      ({ h, render, fire, log, entries }) => {
        for (const name of names.split(' ')) {
          const handlers = (who) => ({
            [`on${name}`]: (event) => log(`${who} ${event.type}`),
            [`on${name}Capture`]: () => log(`${who} capture`),
          });
          for (const own of [{}, handlers('self'), {}]) {
            const before = entries.length;
            const { firstChild } = render(h('div', { key: name, ...handlers('parent') }, h(tag, own)));
            // jsdom loads a frame as soon as it is inserted.
            entries.length = before;
            fire(firstChild, name.toLowerCase(), { bubbles: false });
          }
        }
      },
    );
  }
});

describe('Simulate', () => {
  const development = { mode: 'development' };

  likeReact(
    'runs both phases with the given fields, and only the target for mouseEnter',
    ({ h, render, log, Simulate }) => {
      const handle = (event) =>
        log(event.type, event.currentTarget.localName, event.target.localName, event.extra);
      const handlers = {
        onClick: handle,
        onClickCapture: handle,
        onDoubleClick: handle,
        onMouseEnter: handle,
        onChange: handle,
        onGotPointerCapture: handle,
      };
      const node = render(h('p', handlers, h('b', handlers, h('i')))).firstChild;
      for (const name of ['click', 'doubleClick', 'mouseEnter', 'change', 'gotPointerCapture']) {
        for (const target of [node, node.firstChild]) Simulate[name](target, { extra: name });
      }
    },
    development,
  );

  likeReact(
    'restores a controlled field',
    ({ h, render, log, Simulate }) => {
      const node = render(h('input', { value: 'a', onChange: ({ target }) => log(target.value) }));
      node.value = 'b';
      Simulate.change(node);
      log(node.value);
    },
    development,
  );

  onEachEngine('throws a handler’s error, and refuses what is not a node', ({ h, render, Simulate }) => {
    expect(() => Simulate.click(render(h('p', { onClick: () => expect.fail('boom') })))).to.throw('boom');
    expect(() => Simulate.click(h('p'))).to.throw(/DOM node/);
  });
});
