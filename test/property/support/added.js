/**
 * What programs at level 19 may use besides. To add a hook, give it an entry in `ADDED_HOOKS`. To add a kind
 * of node, give it one in `ADDED_NODES`: it gets children and perhaps a key, and is printed by its name.
 */

/**
 * `odds(dialect)` is the percentage of function components that have it. `call(run, props, owner)` runs as
 * the component renders, and what it gives is added to `t`.
 */
export const ADDED_HOOKS = {
  // Under a condition, as no other hook can be.
  'use(context)': { odds: () => 25, call: (run, { t }) => (t % 3 === 2 ? 0 : run.React.use(run.context)) },
  'useDeferredValue(initial)': {
    // Content that has waited may skip it, and so does legacy: see docs/compatibility.md.
    odds: ({ portable, mayBeHidden, suspends }) => (portable || mayBeHidden || suspends ? 0 : 8),
    call: (run, { t }) => run.React.useDeferredValue(t % 2, 2),
  },
};

/** `weight(dialect)` is on the scale of `kind` in generate.js. `describe(run, scope, node)` gives a type and props. */
export const ADDED_NODES = {
  context: {
    weight: ({ isProvided }) => !isProvided && 3,
    describe: (run, { t }) => [run.context, { value: t }],
  },
  activity: {
    weight: ({ hides }) => hides && 8,
    describe: (run, { t }, { id }) => [run.React.Activity, { mode: (t + id) % 3 ? 'visible' : 'hidden' }],
  },
};

/** These return a clean-up. */
export const ADDED_REFS = ['stable with clean-up', 'inline with clean-up'];

/** The odds or the weights of a table's entries, in one dialect. */
export function chancesOf(table, dialect) {
  if (dialect.level !== 19) return {};
  return Object.fromEntries(
    Object.entries(table).map(([name, { odds, weight }]) => [name, (odds ?? weight)(dialect)]),
  );
}
