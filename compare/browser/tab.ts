/**
 * A worker that runs in Chromium. To the supervisor it looks like a worker thread.
 *
 * Each bundle gets a new tab with a profile of its own, as it gets a new jsdom page in a thread.
 */
import { EventEmitter } from 'node:events';
import type { Browser, BrowserContext } from 'playwright-core';
import { explainLaunch, launchChromium } from '../chromium';
import type { ScenarioBundle } from '../load/bundle';
import type { Outcome, Progress, WorkerSettings } from '../run/protocol';
import { fenceFlags, HOME, routeRequests } from './fence';
import { buildProgram } from './program';

const PROFILE = { viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' } as const;

export class TabWorker extends EventEmitter {
  private readonly browser: Promise<Browser>;
  private readonly program: Promise<string>;
  private context: BrowserContext | undefined;

  constructor(
    entry: URL,
    private readonly settings: WorkerSettings,
  ) {
    super();
    this.browser = launchChromium(['--disable-gpu', ...fenceFlags(settings.allow)]).catch(explainLaunch);
    this.program = buildProgram(entry);
    this.on('error', () => {}); // A tab that dies between scenarios must not take the command with it.
  }

  postMessage(bundle: ScenarioBundle): void {
    this.open(bundle).catch((error: Error) => {
      if (error.name === 'InputError') this.emit('message', { type: 'refused', message: error.message });
      else this.emit('error', new Error(error.message.split('\n')[0]));
    });
  }

  async terminate(): Promise<void> {
    await (await this.browser.catch(() => undefined))?.close();
  }

  private async open(bundle: ScenarioBundle): Promise<void> {
    const [browser, program] = await Promise.all([this.browser, this.program]);
    const last = this.context;
    this.context = undefined;
    await last?.close();
    const context = (this.context = await browser.newContext(PROFILE));
    const takeRefusals = await routeRequests(context, bundle, this.settings.allow);
    const page = await context.newPage();
    await page.goto(`${HOME}/`);

    const lose = (why: string) => () => this.context === context && this.emit('error', new Error(why));
    page.on('crash', lose('The page crashed.')).on('close', lose('Chromium was closed.'));
    page.on('domcontentloaded', lose('The page was replaced by another.'));
    // As text, which crosses much faster than Playwright's own encoding of large objects.
    await page.exposeFunction('__twinfoldSend', (json: string) => {
      const message: Progress | Outcome = JSON.parse(json);
      if (message.type === 'step') {
        const refused = [...new Set([...(message.record.refused ?? []), ...takeRefusals()])];
        if (refused.length > 0) message.record.refused = refused;
      }
      if (this.context === context) this.emit('message', message);
    });
    const start = JSON.stringify({ workerData: this.settings, message: bundle });
    await page.evaluate(`window.__twinfoldStart = ${JSON.stringify(start)};\n${program}`);
  }
}
