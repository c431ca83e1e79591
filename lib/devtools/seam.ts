/**
 * All that the renderer knows of Fast Refresh and React DevTools. Every use is behind `DEV`, and `tools` stays
 * null on a page that has neither.
 *
 *   connect.ts   finds the tools' global hook, and tells it about roots and commits
 *   refresh.ts   puts edited components into a running tree
 *   mirror.ts    a copy of the tree in the shape that DevTools reads
 *   hooks.ts     a component's hooks in that shape, and changes to them
 *
 * Those files see an engine through a `Tree`, made by legacy/devtools.ts or fiber/devtools.ts.
 */
import type { ClassInstance } from '../component/component';
import type { Child, Props, UserValue } from '../element/types';
import type { Container } from '../engine';
import type { Frame } from '../hooks/frame';
import type { Hooks } from '../hooks/types';

export interface Tools {
  /** The newest version of a component, which an element made before an edit does not hold. */
  latest(type: UserValue): UserValue;
  didRender(frame: Frame): void;
  didCatch(boundary: ClassInstance): void;
  /** The stack engine names no container, because one flush serves all its roots. */
  didCommit(container?: Container): void;
}

/** One root. `Unit` is a stack instance or a fiber. */
export interface Tree<Unit extends object = object> {
  /** Whether `didCommit` names this root's container. */
  hasOwnCommits: boolean;
  /** The element that is on the page. */
  shown(): Child;
  top(): Unit | null;
  /** Without `withHidden`, leaves out content that a fallback stands in for. */
  childrenOf(unit: Unit, withHidden: boolean): readonly Unit[];
  /** Null for text, lists, portals and the engine's own units. */
  describe(unit: Unit): Description | null;
  /** Gives a function component new code or new hook values, and renders it. */
  rerender(unit: Unit, type: UserValue, hooks: Hooks): void;
  setProps(unit: Unit, props: Props): void;
  /** Puts the newest version of the component, with no state, in its place. */
  remount(unit: Unit): void;
}

export interface Description {
  /** The same object for as long as the unit is mounted. */
  identity: object;
  type: UserValue;
  key: string | null;
  props: Props;
  /** A class's instance or an element's node. */
  instance: UserValue;
  hooks: Hooks | null;
}

export let tools: Tools | null = null;

export function attachTools(attached: Tools | null): void {
  tools = attached;
}
