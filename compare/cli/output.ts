/**
 * What the terminal on standard output can do.
 */

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function terminalOptions(): { width: number; color: boolean } {
  const { stdout, env } = process;
  const forced = env.FORCE_COLOR !== undefined && !['0', 'false'].includes(env.FORCE_COLOR);
  return { width: stdout.columns || 100, color: stdout.isTTY ? stdout.hasColors() : forced };
}

/** A line that rewrites itself on standard error, and only for a person who is watching. */
export function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

const LOG_MILLISECONDS = 5000;

/** For long work. The first line stays. A log then gets a line now and then, in place of one that rewrites itself. */
export function createProgress(): (text: string) => void {
  let written = 0;
  return (text) => {
    if (written > 0 && process.stderr.isTTY) return showStatus(text);
    if (Date.now() - written < LOG_MILLISECONDS) return;
    written = Date.now();
    process.stderr.write(`${text}\n`);
  };
}
