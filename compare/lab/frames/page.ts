/**
 * The document that a sandboxed frame starts as. Its policy lets it load nothing, and its scripts arrive by message.
 */

/** Where the server has the page for an app, whose router and images need a real address. */
export const APP_PAGE = '/?app';
export const SANDBOX = 'allow-scripts allow-forms';

const BOOT = `
  onmessage = ({ source, data, ports: [port, pulse] }) => {
    if (source !== parent) return;
    onmessage = null;
    window.labPort = port;
    pulse.onmessage = () => pulse.postMessage(null);
    for (const text of data) document.head.append(Object.assign(document.createElement('script'), { text }));
  };`;

/** `mediaOrigin` is where images, sound and video may come from. `html` is trusted markup for the root. */
export function framePage(css: string, mediaOrigin = '', html = ''): string {
  const media = `data: blob: ${mediaOrigin}`;
  const policy = `default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; font-src data:; img-src ${media}; media-src ${media}; form-action 'none'`;
  return `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${policy}">
    <style>${css}</style><script>${BOOT}</script><body><div id="root">${html}</div></body></html>`;
}
