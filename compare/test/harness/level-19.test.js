import { expect } from 'chai';
import { formatReport, InputError } from '../../index';
import { lastHtml, thrownBy, useProject } from './support';

describe('comparing at level 19', function () {
  this.timeout(180_000);
  const project = useProject();
  const VERSION = "import { version } from 'twinfold/19/fiber'; const major = <p>{parseInt(version)}</p>;";

  it('shows what the level changes, and binds the imports of either level', async () => {
    const { version, newer } = await project.compareFiles(
      {
        'version.jsx': `${VERSION} export default { steps: [major] };`,
        'newer.jsx': "import { Activity } from 'react'; export default { steps: [<Activity />] };",
      },
      { engines: ['fiber', 'fiber@19'] },
    );
    expect(lastHtml(version)).to.eql(['<p>18</p>', '<p>19</p>']);
    expect(newer.failures.map(({ engine }) => engine)).to.eql(['fiber']);
    expect(newer.failures[0].message).to.include('Activity, which fiber does not have. Name "fiber@19"');
  });

  it('moves the default engines to 19 for the scenarios that ask, and for no other', async () => {
    const { asks, game } = await project.compareFiles({
      'asks.jsx': `${VERSION} export default { level: 19, about: 'a {brace}', steps: [major] };`,
      'game.jsx': `${VERSION} const hero = { level: 19 }; export default { steps: [major] };`,
    });
    expect([asks.level, ...lastHtml(asks)]).to.eql([19, '<p>19</p>', '<p>19</p>']);
    expect([game.level, ...lastHtml(game)]).to.eql([undefined, '<p>18</p>', '<p>18</p>']);
  });

  it("records the calls of the compiler's output, below a context that is its own provider", async () => {
    project.write({
      'compiled.jsx': `import { createContext, use, useEffect } from 'react'; import { c } from 'react/compiler-runtime';
        const Theme = createContext();
        function Label({ ref }) { useEffect(() => {}); return <p ref={ref}>{use(Theme) + c(2).length}</p>; }
        export default { level: 19, steps: [<Theme value="dark"><Label ref={(node) => void (node.id = 'a')} /></Theme>] };`,
    });
    const report = await project.compare('compiled.jsx');
    expect(report.engines).to.eql(['legacy@19', 'fiber@19']);
    expect(formatReport(report)).to.include('compiled (level 19)');
    for (const { html, lifecycle } of Object.values(report.scenarios[0].steps[0].engines))
      expect([html, ...lifecycle]).to.eql(['<p id="a">dark2</p>', 'Label.render', 'Label.useEffect']);
  });

  it('refuses an engine of level 18 for such a scenario, and any other level', async () => {
    project.write({
      'late.jsx': 'export default { steps: [null], level: 19 };',
      'future.jsx': 'export default { level: 20, steps: [null] };',
    });
    const refusals = [
      ['use', ['fiber', 'fiber@19'], 'needs level 19, which "fiber" does not have. Use "fiber@19"'],
      ['late.jsx', undefined, 'Write "level: 19" before "steps"'],
      ['future.jsx', undefined, '"level" is 18 or 19'],
      ['swap', ['fiber', 'fiber@20'], 'Unknown engine "fiber@20"'],
    ];
    for (const [name, engines, message] of refusals) {
      const error = await thrownBy(project.compare(name, { engines }));
      expect(error).to.be.instanceOf(InputError);
      expect(error.message).to.include(message);
    }
  });
});
