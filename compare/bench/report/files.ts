/**
 * The files that the command writes and reads. Paths are checked before a run, so that no run is wasted.
 */
import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { readSource } from '../../load/source';
import { formatSvg } from './chart';
import { decodePage, type Page } from './encoding';
import { formatHtml } from './html';
import { formatMarkdown } from './markdown';
import { FORMAT_VERSION } from './report';
import { summarize, type Report } from './summary';

/** The extension is required, so that `--html my-scenario.jsx` cannot overwrite a scenario. */
const FORMATS = {
  html: { extensions: ['.html', '.htm'], format: formatHtml },
  svg: { extensions: ['.svg'], format: formatSvg },
  markdown: {
    extensions: ['.md'],
    format(report: Report, path: string) {
      const { text, spell, encode } = readPage(path);
      return encode(formatMarkdown(report, text, spell));
    },
  },
};

export interface Output {
  path: string;
  write(report: Report): void;
}

export function chooseOutputs(paths: Partial<Record<keyof typeof FORMATS, string>>): Output[] {
  return Object.entries(FORMATS).flatMap(([option, { extensions, format }]) => {
    const path = paths[option as keyof typeof FORMATS];
    if (path === undefined) return [];
    if (!extensions.includes(extname(path).toLowerCase())) {
      throw new InputError(
        `--${option} takes the file to write, such as results${extensions[0]}, not "${path}".`,
      );
    }
    checkWritable(path);
    if (option === 'markdown') explaining(path, () => readPage(path));
    return { path, write: (report) => explaining(path, () => writeFileSync(path, format(report, path))) };
  });
}

/** Reads what `--json` printed. */
export function readReport(path: string): Report {
  const text = readSource(path, LIMITS.importBytes);
  const notOurs = new InputError(`${path} is not the output of "twinfold bench --json".`);
  try {
    const run = JSON.parse(text);
    if (!run.workloads || typeof run.version !== 'number') throw notOurs;
    if (run.version !== FORMAT_VERSION) {
      throw new InputError(
        `${path} has format version ${run.version}, and this Twinfold reads ${FORMAT_VERSION}.`,
      );
    }
    const report = summarize(run);
    formatHtml(report); // The fullest format reads every field, so it finds any that is missing.
    return report;
  } catch (error) {
    throw error instanceof InputError ? error : notOurs;
  }
}

function readPage(path: string): Page {
  return decodePage(existsSync(path) ? readFileSync(path) : Buffer.alloc(0));
}

function checkWritable(path: string): void {
  explaining(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder.');
    if (!existsSync(dirname(path))) throw new Error(`there is no folder ${dirname(path)}.`);
    accessSync(existing ? path : dirname(path), constants.W_OK);
  });
}

function explaining(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${(error as Error).message}`);
  }
}
