/**
 * An instance tree as the developer tools see it: see lib/devtools/seam.ts. Development only.
 *
 * Counterpart: fiber/devtools.ts.
 */
import { offerTree } from '../lib/devtools/connect';
import { isValidElement } from '../lib/element/element';
import { Fragment, type ReactElement } from '../lib/element/types';
import type { Container } from '../lib/engine';
import type { ReactMultiChild } from './instances/children';
import { ReactCompositeComponent } from './instances/composite';
import { ReactFunctionComponent } from './instances/function-component';
import { publicInstanceOf } from './instances/inspect';
import type { Instance } from './instances/instance';
import { instantiate } from './instances/instantiate';
import { replaceChild, unmountChild } from './instances/reorder';
import type { TopLevelWrapper } from './instances/top-level';
import { ReactSuspenseComponent } from './recovery/suspense';
import { enqueueUpdate } from './updates/dirty-queue';

type Receive = Instance['receiveComponent'];

export function offerToTools(container: Container, top: () => TopLevelWrapper | null): void {
  offerTree<Instance>(container, {
    hasOwnCommits: false,
    shown: () => (top()?.rendered ? top()!.shown : null),
    top,
    childrenOf: (instance, withHidden) =>
      !withHidden && instance instanceof ReactSuspenseComponent && instance.fallback !== null
        ? [instance.fallback]
        : instance.listChildren(),
    describe(instance) {
      const { element, type } = instance;
      if (!isValidElement(element) || type === Fragment) return null;
      const hooks = instance instanceof ReactFunctionComponent ? instance.hooks : null;
      const { key, props } = element;
      return { identity: instance, type, key, props, instance: publicInstanceOf(instance), hooks };
    },
    rerender(instance: ReactFunctionComponent, type, hooks) {
      enqueueUpdate(Object.assign(instance, { type, hooks }));
    },
    setProps(instance, props) {
      if (!(instance instanceof ReactCompositeComponent)) return;
      onNextUpdate(instance, (element: ReactElement, transaction, context) =>
        instance.receiveComponent({ ...element, props }, transaction, context),
      );
    },
    remount(old: ReactCompositeComponent) {
      // The parent may not be rendering, so its record of its children is edited here.
      onNextUpdate(old, (element, transaction, context) => {
        const parent = old.parent as ReactCompositeComponent | ReactMultiChild;
        unmountChild(old, transaction);
        const next = instantiate(parent, old.scope, old.name, element);
        next.mountComponent(transaction, context);
        if (parent instanceof ReactCompositeComponent) parent.rendered = next;
        else parent.children = parent.children.map((child) => (child === old ? next : child));
        replaceChild(parent, old, next);
      });
    },
  });
}

/** Going through the dirty queue gives the work a transaction, and the boundaries above it. */
function onNextUpdate(instance: ReactCompositeComponent, receive: Receive): void {
  instance.receiveComponent = (...input) => {
    Reflect.deleteProperty(instance, 'receiveComponent');
    receive(...input);
  };
  enqueueUpdate(instance);
}
