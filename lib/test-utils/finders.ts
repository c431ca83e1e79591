/**
 * Searches the tree below a class instance. `scry…` returns every match, and `find…` insists on exactly one.
 */
import type { ClassInstance } from '../component/component';
import type { UserValue } from '../element/types';
import { isCompositeComponent, isCompositeComponentWithType, isDOMComponent } from './predicates';

type Tree = ClassInstance | null | undefined;

/** Offers `test` the instance, and then each class instance and DOM element below it. */
export function findAllInRenderedTree(tree: Tree, test: (found: UserValue) => boolean): UserValue[] {
  if (!tree) return [];
  if (!isCompositeComponent(tree)) {
    const given = isDOMComponent(tree) ? 'a DOM node' : 'something else';
    throw new Error(`The tree to search must be a class instance, but it is ${given}.`);
  }
  return tree._reactInternals ? tree.updater.listRendered(tree).filter((found) => test(found)) : [];
}

export function scryRenderedDOMComponentsWithClass(tree: Tree, classes: string | string[]): Element[] {
  if (classes === undefined) throw new Error('The second argument must be the class names to look for.');
  const wanted = Array.isArray(classes) ? classes : classes.split(/\s+/);
  return findAllInRenderedTree(
    tree,
    (found) => isDOMComponent(found) && wanted.every((name) => found.classList.contains(name)),
  );
}

export function scryRenderedDOMComponentsWithTag(tree: Tree, tag: string): Element[] {
  return findAllInRenderedTree(
    tree,
    (found) => isDOMComponent(found) && found.tagName.toLowerCase() === tag.toLowerCase(),
  );
}

export function scryRenderedComponentsWithType(tree: Tree, type: unknown): ClassInstance[] {
  return findAllInRenderedTree(tree, (found) => isCompositeComponentWithType(found, type));
}

export function findRenderedDOMComponentWithClass(tree: Tree, classes: string | string[]): Element {
  return only(scryRenderedDOMComponentsWithClass(tree, classes), `element with the class "${classes}"`);
}

export function findRenderedDOMComponentWithTag(tree: Tree, tag: string): Element {
  return only(scryRenderedDOMComponentsWithTag(tree, tag), `<${tag}>`);
}

export function findRenderedComponentWithType(tree: Tree, type: UserValue): ClassInstance {
  return only(scryRenderedComponentsWithType(tree, type), `instance of ${type?.displayName ?? type?.name}`);
}

function only<T>(matches: T[], wanted: string): T {
  if (matches.length !== 1) throw new Error(`Expected exactly one ${wanted}, but found ${matches.length}.`);
  return matches[0];
}
