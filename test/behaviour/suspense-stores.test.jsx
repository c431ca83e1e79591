import { behaviour, behaviour19, createResource } from './suite.js';
import { suspenseParts } from './suspense-parts.js';

/** `Reader` waits for `data` for as long as the store holds 0. */
function storeParts({ React, act }) {
  const data = createResource();
  const listeners = new Set();
  const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
  let value = 0;
  return {
    Reader: React.memo(({ waits = true }) => {
      const shown = React.useSyncExternalStore(subscribe, () => value);
      return waits && shown === 0 ? data.read() : shown;
    }),
    write: () => act(() => (value++, listeners.forEach((listener) => listener()))),
  };
}

function defineRetries(tools) {
  const { React, it, settle, render, expectVisible, stack } = tools;
  const { Suspense } = React;
  const { Read, createState } = suspenseParts(tools);

  it('tries again at once if it had subscribed', () => {
    const { Reader, write } = storeParts(tools);
    for (const waits of [false, true])
      render(
        <Suspense fallback="wait">
          <Reader waits={waits} />
        </Suspense>,
      );
    expectVisible('wait');
    write();
    expectVisible('1');
  });

  it('hears of the store through the reader that it replaces, unless a stack has unmounted that', () => {
    const { Reader, write } = storeParts(tools);
    for (const waits of [false, true])
      render(
        <Suspense fallback="wait">
          <Reader key={waits} waits={waits} />
        </Suspense>,
      );
    write();
    expectVisible(stack ? 'wait' : '1');
  });

  /** Adds a reader to content that has shown, and then writes to the store that it has yet to subscribe to. */
  function strandReader(sibling) {
    const { Reader, write } = storeParts(tools);
    const draw = (hasReader) =>
      render(
        <Suspense fallback="wait">
          {sibling(hasReader)}
          {hasReader && <Reader />}
        </Suspense>,
      );
    draw(false);
    draw(true);
    write();
    expectVisible('wait');
    return () => draw(true);
  }

  it('tries again when a sibling updates', () => {
    const Label = createState('old');
    strandReader(() => <Label />);
    Label.set('new');
    expectVisible('new1');
  });

  it('tries again when its boundary renders, though its own props are the same', () => {
    const redraw = strandReader(() => 'text');
    redraw();
    expectVisible('text1');
  });

  it("tries again when a sibling's promise settles", async () => {
    const other = createResource();
    strandReader((waits) => <Read from={waits && other} />);
    await settle(() => other.resolve('other'));
    expectVisible('other1');
  });
}

behaviour("a store's reader that has suspended", defineRetries);
behaviour19("a store's reader that has suspended", defineRetries);
