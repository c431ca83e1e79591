/**
 * The small components that the Suspense tests are built from.
 */

export function suspenseParts({ React, act, log }) {
  const Read = ({ from }) => (from ? from.read() : 'ready');
  function Probe({ id }) {
    React.useLayoutEffect(() => (log(`+layout ${id}`), () => log(`-layout ${id}`)), []);
    React.useEffect(() => (log(`+passive ${id}`), () => log(`-passive ${id}`)), []);
    return id;
  }
  function createState(initial) {
    const State = ({ children = (value) => value }) => {
      const [value, set] = React.useState(initial);
      State.set = (next) => act(() => set(() => next));
      return children(value);
    };
    return State;
  }
  return { Read, Probe, createState };
}
