/**
 * A frame that runs code apart from the lab.
 *
 * It has no origin, so it cannot reach the lab's page or storage, and its policy lets it load nothing.
 * Its scripts arrive by message, which also works when the lab was opened from a file.
 */
import { APP_PAGE, framePage, SANDBOX } from '../frames/page';

export interface SandboxOptions<In> {
  title: string;
  scripts: string[];
  css?: string;
  /** Whether it starts as the server's page for apps. */
  isServed?: boolean;
  receive(message: In): void;
  /** Called, after the frame has been removed, when it has not answered for `HANG_SECONDS`. */
  onHang?(): void;
}

export const HANG_SECONDS = 10;

export const BASE_CSS = `
  :root { color-scheme: light dark; font: 14px/1.45 Inter, system-ui, sans-serif; }
  body { margin: 10px 12px; }
  ul, ol { margin: 0.3em 0; padding-left: 1.4em; }
  p, h1, h2, h3 { margin: 0.3em 0; }
  button, input, select, textarea { font: inherit; }`;

export class Sandbox<Out, In> {
  private readonly frame = document.createElement('iframe');
  private readonly channel = new MessageChannel();
  private readonly pulse = new MessageChannel();
  private watchdog = 0;

  constructor(
    host: HTMLElement,
    { title, scripts, css = '', isServed, receive, onHang }: SandboxOptions<In>,
  ) {
    const { frame, channel, pulse } = this;
    frame.title = title;
    frame.setAttribute('sandbox', SANDBOX);
    if (isServed) frame.src = APP_PAGE;
    else frame.srcdoc = framePage(BASE_CSS + css);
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
