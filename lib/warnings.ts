/**
 * Development warnings. Call these under `if (DEV)`, so that production builds drop the messages too.
 */

const seen = new Set<string>();
let describeStack: (() => string) | null = null;

/** Prints a warning once, with the component stack of whatever an engine is working on. */
export function warn(message: string): void {
  const text = `Warning: ${message}${describeStack?.() ?? ''}`;
  if (seen.has(text)) return;
  seen.add(text);
  // Passed as an argument, so that a "%s" or "%c" in a user's key or prop stays text.
  console.error('%s', text);
}

/** An engine says how to describe its position while it works. Returns the source to restore afterwards. */
export function setStackSource(source: (() => string) | null): (() => string) | null {
  const previous = describeStack;
  describeStack = source;
  return previous;
}

/** Lets warnings that were already printed appear again. */
export function forgetWarnings(): void {
  seen.clear();
}

/** The components around the one that an engine is working on, or null if it is at rest. */
export function stackAbove(): string | null {
  return describeStack && describeStack().replace(/^\n.*/, '');
}
