/**
 * `twinfold stand-in`
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { InputError } from '../input-error';
import { chooseFlavour } from '../replace/flavour';
import { findAbove } from '../replace/installed';
import { layOutStandIns } from '../replace/stand-in';
import { packTarball } from '../replace/tarball';
import { printable } from '../report/text';
import { readArguments } from './arguments';
import { print } from './output';

const HELP = `Usage: twinfold stand-in [options]

Writes react.tgz and react-dom.tgz: Twinfold under React's two names, with no dependencies.
It prints the command that installs them, and changes nothing else.

  --react 18|19                 Whose API to follow (default: that of the installed React, else 19)
  --engine fiber|legacy|both    The engine to put in them (default: fiber)
  --out <folder>                Where to write them (default: vendor)`;

const INSTALLERS = {
  'package-lock.json': 'npm install',
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
};

export function runStandInCommand(argv: string[]): number {
  const { values, positionals } = readArguments('stand-in', argv, {
    react: { type: 'string' },
    engine: { type: 'string' },
    out: { type: 'string' },
    help: { type: 'boolean', short: 'h' },
  });
  if (values.help) {
    print(HELP);
    return 0;
  }
  if (positionals.length > 0)
    throw new InputError(`stand-in takes no arguments. To choose the folder: --out ${positionals[0]}`);
  if (values.out === '') throw new InputError('--out needs the name of a folder.');

  const flavour = chooseFlavour(values, process.cwd());
  const folder = resolve(values.out ?? 'vendor');
  const specifiers = Object.entries(layOutStandIns(flavour)).map(([name, files]) => {
    const path = write(folder, `${name}.tgz`, packTarball(files));
    return quoted(`${name}@file:${relative('.', path).replaceAll(sep, '/')}`);
  });
  print(`Wrote Twinfold as React ${flavour.react} (engine: ${flavour.engine}). To install it:\n`);
  print(printable(`  ${installer()} ${specifiers.join(' ')}`));
  return 0;
}

function write(folder: string, name: string, contents: Buffer): string {
  const path = join(folder, name);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, contents);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${(error as Error).message}. Choose a folder with --out.`);
  }
  return path;
}

/** That of the nearest lock file. */
function installer(): string {
  const found = Object.entries(INSTALLERS).map(([lock, command]) => {
    const path = findAbove(lock, process.cwd());
    return { command, depth: path?.split(sep).length ?? 0 };
  });
  return found.sort((a, b) => b.depth - a.depth)[0].command;
}

function quoted(word: string): string {
  if (/^[\w@:./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}
