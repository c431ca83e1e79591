/**
 * An `XMLHttpRequest` that goes through the sealed `fetch`, so that both follow one set of rules.
 */
import type { UserValue } from '../../lib/element/types';
import type { PageWindow } from './patches';

export function createXhrClass(
  window: PageWindow,
  fetch: PageWindow['fetch'],
  onPending: (work: Promise<unknown>) => void,
): unknown {
  return class XMLHttpRequest extends window.EventTarget {
    static DONE = 4;
    DONE = 4;
    readyState = 0;
    status = 0;
    statusText = '';
    responseType = '';
    responseText = '';
    response: unknown = null;
    upload = new window.EventTarget();
    onloadend = null; // Libraries test for it.
    private request?: { method: string; url: string; headers: Record<string, string> };
    private headers: [string, string][] = [];

    open(method: string, url: string, isAsync = true): void {
      if (!isAsync) throw new window.Error(`A synchronous XMLHttpRequest (${url}) cannot be answered here.`);
      this.request = { method, url, headers: {} };
      this.readyState = 1;
    }

    setRequestHeader(name: string, value: string): void {
      this.request!.headers[name] = value;
    }

    send(body?: BodyInit): void {
      const request = this.request!;
      const finish = (outcome: string) => {
        if (this.request !== request) return;
        this.readyState = 4;
        for (const type of ['readystatechange', outcome, 'loadend']) this.fire(type);
      };
      const received = fetch(request.url, { ...request, body }).then((response) => this.receive(response));
      onPending(
        received.then(
          () => finish('load'),
          () => finish('error'),
        ),
      );
    }

    abort(): void {
      this.request = undefined;
      this.fire('abort');
    }

    getResponseHeader(name: string): string | null {
      return this.headers.find(([each]) => each === name.toLowerCase())?.[1] ?? null;
    }

    getAllResponseHeaders(): string {
      return this.headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
    }

    overrideMimeType(): void {}

    private async receive(response: Response): Promise<void> {
      const type = this.responseType;
      if (type === 'blob') this.response = await response.blob();
      else if (type === 'arraybuffer') this.response = await response.arrayBuffer();
      else if (type === 'json') this.response = await response.json().catch(() => null);
      else this.response = this.responseText = await response.text();
      this.status = response.status;
      this.statusText = response.statusText;
      response.headers.forEach((value, name) => this.headers.push([name, value]));
    }

    private fire(type: string): void {
      const event = new window.ProgressEvent(type);
      const handler = (this as UserValue)[`on${type}`];
      if (handler) this.addEventListener(type, handler, { once: true });
      this.dispatchEvent(event);
    }
  };
}
