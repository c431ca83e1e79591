/**
 * A realm seen from outside: its methods become scripts that a host's page evaluates, under a time limit.
 *
 * After any failure the page is thrown away, since a renderer that has thrown may be left in any state. The
 * next workload gets a new one.
 */
import type { Realm } from '../realm/realm';
import { TimeLimitError } from '../runner';
import type { Host, HostPage } from './host';

/** Set-up, an iteration and its check share the limit. Loading a renderer gets at least this long. */
const LOADING_SECONDS = 30;

export class RemoteRealm {
  private current: HostPage | undefined;

  constructor(
    private readonly host: Host,
    private readonly program: string,
    private readonly limitSeconds: number,
  ) {}

  async page(): Promise<HostPage> {
    if (!this.current) {
      this.current = await this.host.openPage();
      await this.evaluate(this.program, Math.max(this.limitSeconds, LOADING_SECONDS));
    }
    return this.current;
  }

  open: Realm['open'] = (workload) => this.call('open', workload);
  turn: Realm['turn'] = (request) => this.call('turn', request);

  /** Collects what the workload left, so that the next one does not pay for it. */
  async close(): Promise<void> {
    if (!this.current) return;
    await this.call('close');
    await this.collectGarbage();
  }

  async call<Name extends keyof Realm>(
    method: Name,
    ...parameters: Parameters<Realm[Name]>
  ): Promise<Awaited<ReturnType<Realm[Name]>>> {
    await this.page();
    const reply = await this.evaluate(`realm.${method}(...${JSON.stringify(parameters)}).then(
      (value) => JSON.stringify({ value }),
      (error) => JSON.stringify({ error: String(error?.message ?? error) }),
    )`);
    const { value, error } = JSON.parse(reply!);
    if (error === undefined) return value;
    await this.dispose();
    throw new Error(error);
  }

  async collectGarbage(): Promise<void> {
    await this.evaluate('gc()');
  }

  async dispose(): Promise<void> {
    const page = this.current;
    this.current = undefined;
    await page?.close().catch(() => {}); // It may have died already.
  }

  private async evaluate(script: string, seconds = this.limitSeconds): Promise<string | undefined> {
    let timer: NodeJS.Timeout | undefined;
    const overrun = new Promise<never>((_, reject) => {
      const message = `It was stopped at the time limit of ${seconds} s, which --timeout raises.`;
      timer = setTimeout(() => reject(new TimeLimitError(message)), seconds * 1000);
    });
    try {
      return await Promise.race([this.current!.evaluate(script), overrun]);
    } catch (error) {
      await this.dispose();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}
