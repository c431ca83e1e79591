/**
 * A frame that runs code apart from the lab.
 *
 * It has no origin, so it cannot reach the lab's page or storage, and its policy lets it load nothing.
 * Its scripts arrive by message, which also works when the lab was opened from a file.
 */

export interface SandboxOptions<In> {
  title: string;
  scripts: string[];
  css?: string;
  receive(message: In): void;
  /** Called, after the frame has been removed, when it has not answered for `HANG_SECONDS`. */
  onHang?(): void;
}

export const HANG_SECONDS = 10;

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:; form-action 'none'";

const BASE_CSS = `
  :root { color-scheme: light dark; font: 14px/1.45 Inter, system-ui, sans-serif; }
  body { margin: 10px 12px; }
  ul, ol { margin: 0.3em 0; padding-left: 1.4em; }
  p, h1, h2, h3 { margin: 0.3em 0; }
  button, input, select, textarea { font: inherit; }`;

const BOOT = `
  onmessage = ({ source, data, ports: [port, pulse] }) => {
    if (source !== parent) return;
    onmessage = null;
    window.labPort = port;
    pulse.onmessage = () => pulse.postMessage(null);
    for (const text of data) document.head.append(Object.assign(document.createElement('script'), { text }));
  };`;

export class Sandbox<Out, In> {
  private readonly frame = document.createElement('iframe');
  private readonly channel = new MessageChannel();
  private readonly pulse = new MessageChannel();
  private watchdog = 0;

  constructor(host: HTMLElement, { title, scripts, css = '', receive, onHang }: SandboxOptions<In>) {
    const { frame, channel, pulse } = this;
    frame.title = title;
    frame.setAttribute('sandbox', 'allow-scripts allow-forms');
    frame.srcdoc = `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <style>${BASE_CSS}${css}</style><script>${BOOT}</script><body><div id="root"></div></body></html>`;
    const boot = () => frame.contentWindow?.postMessage(scripts, '*', [channel.port2, pulse.port2]);
    frame.addEventListener('load', boot, { once: true });
    channel.port1.onmessage = ({ data }) => receive(data);
    host.replaceChildren(frame);
    if (onHang) this.watch(onHang);
  }

  /** Messages wait in the channel until the frame's program is listening. */
  send(message: Out): void {
    this.channel.port1.postMessage(message);
  }

  remove(): void {
    clearInterval(this.watchdog);
    this.channel.port1.close();
    this.pulse.port1.close();
    this.frame.remove();
  }

  /** Counts missed pulses, not time, so that a sleeping laptop is not taken for a hung frame. */
  private watch(onHang: () => void): void {
    let missed = 0;
    this.pulse.port1.onmessage = () => (missed = 0);
    this.watchdog = window.setInterval(() => {
      if (++missed <= HANG_SECONDS) return this.pulse.port1.postMessage(null);
      this.remove();
      onHang();
    }, 1000);
  }
}
