import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { BUILT_INS } from '../../load/catalog';
import { packageRoot } from '../../paths';
import { useProject } from './support';

describe('the twinfold command', function () {
  this.timeout(120_000);
  const project = useProject();

  before(() => {
    const manual = readFileSync(join(packageRoot, 'docs/compare.md'), 'utf8');
    project.write({
      'from the manual.jsx': /```jsx\n([^]*?)```/.exec(manual)[1],
      'apart.jsx': readFileSync(join(packageRoot, 'compare/scenarios/mutated-style.jsx'), 'utf8').replace(
        'differs:',
        'note:',
      ),
      'noisy.jsx':
        "import { stdout } from 'node:process'; console.log('a'); stdout.write('b'); export default { steps: [null] };",
      'broken.jsx': 'export default {\n  steps: [<p>],\n  ;',
      'no-steps.jsx': 'export default {};',
    });
  });

  it('prints a short summary of the built-in scenarios that ends with what to try next', () => {
    const { status, stdout, stderr } = project.run('compare');
    expect([status, stderr]).to.eql([0, '']);
    expect(stdout.split('\n').length).to.be.below(Object.keys(BUILT_INS).length + 32);
    expect(stdout).to.match(/^replace-component +✓ same .* differ in step 2$/m);
    expect(stdout.trim().split('\n\n').at(-1)).to.match(/^What to try next\n {2}npx twinfold compare /);
  });

  it('exits with 1 and shows a diff when the DOM differs', () => {
    const { status, stdout } = project.run('compare', 'apart.jsx');
    expect(status).to.equal(1);
    expect(stdout).to.include('- <p style="color: blue;">').and.include('+ <p style="color: red;">');
  });

  it('prints nothing but JSON with --json, and passes --moves on', () => {
    const { status, stdout } = project.run(
      'compare',
      'last-to-first',
      'from the manual.jsx',
      'noisy.jsx',
      '--json',
      '--moves',
      'minimal',
    );
    const [moved, counter, noisy] = JSON.parse(stdout).scenarios;
    expect(status).to.equal(0);
    expect(Object.values(moved.steps[1].engines).map(({ operations }) => operations.move)).to.eql([1, 1]);
    expect(counter.steps[2].engines.fiber.html).to.equal('<button>Total: 1</button>');
    expect(noisy.steps[0].engines.legacy.console).to.eql(['log: a']);
  });

  it('tells the story of each engine with --trace', () => {
    const { stdout } = project.run('compare', 'swap', '--trace');
    const [, legacy, fiber] = stdout.split('Step 2')[1].split(/Trace of \w+/);
    expect(legacy).to.match(/receiveComponent[^]*\[legacy\/[^]*call List\.render[^]*DOM move <li> "c"/);
    expect(fiber).to.match(/\[fiber\/[^]*call List\.render[^]*completeWork[^]*DOM move <li> "c"/);
  });

  it('lists the built-in scenarios, and explains itself', () => {
    expect(project.run('list').stdout).to.match(/^swap +Two rows change places$/m);
    expect(project.run('--help').stdout).to.include('Usage: twinfold <command>');
    expect(project.run('compare', '--help').stdout).to.include('--engines a,b');
  });

  it('ends its process with code 2 on bad input', () => {
    const { status, stdout, stderr } = project.run('compare', 'gone.jsx');
    expect([status, stdout]).to.eql([2, '']);
    expect(stderr).to.match(/^twinfold: .*not found: gone\.jsx.*\n$/);
  });

  const badInput = [
    ['compare gone.jsx', 'not found: gone.jsx'],
    ['compare swap broken.jsx', /broken\.jsx:\d+:\d+: syntax error/],
    ['compare no-steps.jsx --json', 'no-steps.jsx: there is no default export with "steps"'],
    ['compare --engines legacy,fibre', 'Unknown engine "fibre"'],
    ['compare --engines react,fiber', 'no package of that name is installed'],
    ['compare --engines fiber', 'two engines or more'],
    ['compare --engines', '--engines needs a value'],
    ['compare --moves least', 'Unknown moves "least"'],
    ['compare --timeout soon', 'number of seconds'],
    ['compare --jsno', 'Unknown option "--jsno"'],
    ['compair', 'Unknown command "compair"'],
    ['compare \x1b[2J.jsx', '\\u001b[2J.jsx'],
  ];
  for (const [line, message] of badInput) {
    it(`answers ${JSON.stringify(line)} with one line and exit code 2`, async () => {
      const { status, stdout, stderr } = await project.call(...line.split(' '));
      expect([status, stdout]).to.eql([2, '']);
      expect(stderr).to.match(/^twinfold: .*\n$/);
      expect(stderr)[typeof message === 'string' ? 'include' : 'match'](message);
    });
  }
});
