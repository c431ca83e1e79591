/**
 * What an app needs in a live page's frame, beyond the seal that it has everywhere.
 */
import { keepHistoryInPage } from '../../app/history';

export function makeRoomForApp(): void {
  // A frame that was not served has no address to change.
  if (location.protocol !== 'about:') {
    history.replaceState(null, '', '/');
    keepHistoryInPage();
  }
  // A frame without an origin throws when its cookies are read, and libraries read them unasked.
  const cookies = new Map<string, string>();
  Object.defineProperty(document, 'cookie', {
    get: () => [...cookies.values()].join('; '),
    set(text: string) {
      const [pair] = String(text).split(';');
      const expires = Date.parse(/;\s*expires=([^;]*)/i.exec(text)?.[1] ?? '');
      const name = pair.split('=')[0].trim();
      if (expires <= Date.now() || /;\s*max-age=[0-]/i.test(text)) cookies.delete(name);
      else cookies.set(name, pair.trim());
    },
  });
}
