/**
 * Decides every request that an app makes: the scenario's answer, a file of the app, an allowed origin, or no.
 */
import type { UserValue } from '../../lib/element/types';
import type { PageWindow, Patches } from './patches';
import { createXhrClass } from './xhr';

/** By `'/path'`, `'POST /path'` or a whole URL. A key that ends with `*` takes whatever starts so. */
export type Responses = Record<string, unknown>;

export interface NetworkRules {
  responses: Responses;
  /** Origins that may really be asked. */
  allow: readonly string[];
  readFile(path: string): Promise<BodyInit | undefined> | BodyInit | undefined;
  /** Gets a line such as `POST https://example.com/orders`. */
  onRefused(request: string): void;
  /** Is told of each answer that is on its way, which the step has to wait for. */
  onPending(answer: Promise<unknown>): void;
}

/** Stands for the page's own origin where it has none, as in the lab's frames. */
const HOME = 'http://localhost';
const TYPES: Record<string, string> = { json: 'application/json', html: 'text/html', svg: 'image/svg+xml' };

export function sealNetwork(window: PageWindow, rules: NetworkRules, patches: Patches): void {
  const { fetch: realFetch, Response, location } = window;
  const home = /^https?:/.test(location.href) ? location.origin : HOME;
  const parse = (url: unknown) => new URL(String(url), home === location.origin ? location.href : home);
  const shorten = (url: URL) => (url.origin === home ? url.pathname + url.search : url.href);
  const refuse = (what: string, url: unknown) => rules.onRefused(`${what} ${shorten(parse(url))}`);
  const isAllowed = (url: URL) => rules.allow.includes(url.origin.replace(/^ws/, 'http'));

  async function answer(input: UserValue, init: RequestInit = {}): Promise<Response> {
    const url = parse(input?.url ?? input);
    const method = String(init.method ?? input?.method ?? 'GET').toUpperCase();
    const key = Object.keys(rules.responses).find((each) => matches(each, method, [shorten(url), url.href]));
    if (key !== undefined) {
      const given = rules.responses[key];
      const body = init.body ?? (await input?.text?.());
      const value = typeof given === 'function' ? await given({ method, url: url.href, body }) : given;
      if (value instanceof Response) return value.clone();
      return typeof value === 'string' ? new Response(value) : Response.json(value ?? null);
    }
    if (url.origin === home && (method === 'GET' || method === 'HEAD')) {
      const file = await rules.readFile(decodeURIComponent(url.pathname));
      const type = TYPES[url.pathname.split('.').at(-1)!] ?? 'text/plain';
      if (file !== undefined) return new Response(file, { headers: { 'content-type': type } });
    }
    if (isAllowed(url) || /^(?:data|blob):/.test(url.protocol)) {
      // A redirect could lead to an origin that was not allowed. Node does not take jsdom's signals.
      const response = await realFetch(input?.url ? input : url.href, {
        ...init,
        signal: undefined,
        redirect: 'error',
      });
      await response.clone().arrayBuffer();
      return response;
    }
    refuse(method, url);
    throw Object.assign(new window.TypeError(`Failed to fetch: ${method} ${shorten(url)} was refused`), {
      refused: true,
    });
  }

  function fetch(input: unknown, init?: RequestInit): Promise<Response> {
    const response = answer(input, init);
    rules.onPending(response.catch(() => {}));
    return response.then((value) => value); // A rejection that the app ignores stays unhandled.
  }

  /** A connection that is refused never opens, so the app does not retry for ever. */
  function connection(name: 'WebSocket' | 'EventSource'): unknown {
    const Real = window[name];
    return class extends window.EventTarget {
      static CONNECTING = 0;
      static OPEN = 1;
      readyState = 0;
      constructor(url: string, options: UserValue) {
        super();
        if (Real && isAllowed(parse(url))) return new Real(url, options) as UserValue;
        refuse(name, url);
      }
      send(): void {}
      close(): void {}
    };
  }

  patches.set(window, {
    fetch,
    XMLHttpRequest: createXhrClass(window, fetch, rules.onPending),
    WebSocket: connection('WebSocket'),
    EventSource: connection('EventSource'),
    open: (url = '') => (refuse('open', url), null),
  });
  patches.set(window.navigator, {
    sendBeacon: (url: string, body: BodyInit) =>
      Boolean(fetch(url, { method: 'POST', body }).catch(() => {})),
  });

  // The window hears an event last, so a router or a handler has had its turn.
  const refuseForm = (form: HTMLFormElement) => refuse('submit', form.getAttribute('action') ?? '');
  patches.set(window.HTMLFormElement.prototype, {
    submit(this: HTMLFormElement) {
      refuseForm(this);
    },
  });
  patches.listen(window, 'submit', (event) => {
    if (event.defaultPrevented || event.target.getAttribute('method') === 'dialog') return;
    event.preventDefault();
    refuseForm(event.target);
  });
  patches.listen(window, 'click', (event) => {
    const href = event.target.closest?.('a[href]')?.getAttribute('href');
    if (event.defaultPrevented || href == null || /^(?:#|javascript:)/.test(href)) return;
    if (href.includes('#') && parse(href).href.split('#')[0] === location.href.split('#')[0]) return;
    event.preventDefault();
    refuse('navigate', href);
  });
  // Only this can stop an assignment to `location`. jsdom lacks it, and never navigates.
  const { navigation } = window as { navigation?: EventTarget };
  if (navigation) {
    patches.listen(navigation, 'navigate', (event) => {
      if (event.destination.sameDocument) return;
      event.preventDefault();
      refuse('navigate', event.destination.url);
    });
  }
}

function matches(key: string, method: string, urls: string[]): boolean {
  const [, wanted = method, pattern] = /^(?:([A-Z]+) +)?(.*)$/s.exec(key)!;
  const fits = (url: string) =>
    pattern.endsWith('*')
      ? url.startsWith(pattern.slice(0, -1))
      : url === pattern || url.split('?')[0] === pattern;
  return wanted === method && urls.some(fits);
}
