/**
 * A file that moves must take along every link to it, and every comment that names it.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { packageRoot } from '../compare/paths';

const read = (path) => readFileSync(join(packageRoot, path), 'utf8');
const exists = (path) => existsSync(join(packageRoot, path));
const filesIn = (folder, pattern) =>
  readdirSync(join(packageRoot, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

describe('references to files', () => {
  it('lead somewhere from the docs', () => {
    const links = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
      Array.from(read(page).matchAll(/\]\(([^)#:]+)[#)]/g), ([, path]) => join(dirname(page), path)),
    );
    expect(links).to.include(join('fiber', 'fiber.ts'));
    expect(links.filter((path) => !exists(path))).to.eql([]);
  });

  it("lead somewhere from the library's comments", () => {
    const sources = ['lib', 'legacy', 'fiber'].flatMap((folder) => filesIn(folder, /\.ts$/));
    const paths = sources.flatMap((file) => read(file).match(/\b(lib|legacy|fiber)\/[\w/-]+\.ts\b/g) ?? []);
    expect(paths).to.include('fiber/fiber.ts');
    expect(paths.filter((path) => !exists(path))).to.eql([]);
  });
});
