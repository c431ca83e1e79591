import React, { useEffect, useLayoutEffect, useRef } from 'react';

// A microtask runs as soon as the current task is over, before the browser can paint.
function Probe({ round }) {
  const output = useRef(null);
  const lastEffect = useRef(0);

  useLayoutEffect(() => {
    // Uses up fiber's 5 ms slice. With time to spare, its scheduler may go straight on to useEffect.
    const end = performance.now() + 8;
    while (performance.now() < end);

    queueMicrotask(() => {
      const ran = lastEffect.current === round;
      output.current.textContent = `useEffect ${round} ran ${ran ? 'with' : 'after'} the update`;
    });
    return () => {};
  }, [round]);

  useEffect(() => {
    lastEffect.current = round;
    return () => {};
  }, [round]);

  return <p ref={output} />;
}

export default {
  name: 'effect-timing',
  about:
    'Both engines call effects and their clean-ups in the same order, but not at the same time. The stack engine ' +
    'runs useEffect at the end of its transaction. Fiber leaves it for a later task, so that the browser can ' +
    'paint first. The component writes down which it saw.',
  differs: 'The stack engine runs useEffect in the same task as the update. Fiber runs it in a later one.',
  steps: [<Probe round={1} />, <Probe round={2} />],
};
