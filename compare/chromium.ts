/**
 * Finds and starts the Chromium that is installed on this machine. Nothing is downloaded.
 */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { InputError } from './input-error';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** The `CHROMIUM` environment variable wins over the search. */
export function findChromium(): string | undefined {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium was not found. Install it, or set CHROMIUM to its path.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: [...QUIET, ...args] });
}

export function explainLaunch(error: NodeJS.ErrnoException): never {
  throw new InputError(
    error.code === 'ERR_MODULE_NOT_FOUND'
      ? '--browser drives Chromium with playwright-core, which is not installed. Run: npm install playwright-core'
      : `--browser could not start Chromium. ${error.message.split('\n')[0].replace(/^browserType\.launch: /, '')}`,
  );
}
