/**
 * Stands in for node:timers. A message is the one task that a browser never delays.
 */
const waiting = new Set<{ run(): void }>();
const { port1, port2 } = new MessageChannel();

port1.onmessage = () => {
  const [next] = waiting;
  if (waiting.delete(next)) next.run();
};

export function setImmediate(run: () => void): { run(): void } {
  const immediate = { run };
  waiting.add(immediate);
  port2.postMessage(null);
  return immediate;
}

export function clearImmediate(immediate: { run(): void }): void {
  waiting.delete(immediate);
}
