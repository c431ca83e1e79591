/**
 * State that lives outside any renderer: a store for `useSyncExternalStore`, and data for Suspense.
 */

export function createStore() {
  const listeners = new Set();
  let value = 0;
  return {
    listeners,
    read: () => value,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    write() {
      value++;
      for (const listener of [...listeners]) listener();
    },
  };
}

export function createResource(name) {
  let settle;
  let thrown = new Promise((resolve, reject) => (settle = { resolve, reject }));
  const promise = thrown;
  promise.catch(() => {});
  return {
    promise,
    read() {
      if (thrown) throw thrown;
    },
    resolve() {
      if (thrown === promise) settle.resolve((thrown = null));
    },
    reject() {
      if (thrown === promise) settle.reject((thrown = new Error(`${name} was rejected`)));
    },
  };
}
