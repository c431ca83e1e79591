import { expect } from 'chai';
import { InputError } from '../../index';
import { evaluateBundle } from '../../load/bundle';
import { findScenario } from '../../load/catalog';
import { collectScenario } from '../../load/collect';
import { validateScenario } from '../../load/scenario';
import { readSource } from '../../load/source';
import { createWindow, loadReact } from '../../../test/support/oracles';
import { thrownBy, useProject } from './support';

describe('reading a scenario file', () => {
  const project = useProject();
  const save = (name, content) => project.write({ [name]: content })[0];
  const TEXT = '// café\r\nexport default { steps: [<p>žluť</p>] };\r\n';

  const encodings = {
    'UTF-8 with a byte-order mark': Buffer.from(`\ufeff${TEXT}`),
    'UTF-16LE': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
    'UTF-16LE without a mark': Buffer.from(TEXT, 'utf16le'),
    'UTF-16BE without a mark': Buffer.from(TEXT, 'utf16le').swap16(),
  };
  for (const [encoding, bytes] of Object.entries(encodings)) {
    it(`decodes ${encoding}`, () => expect(readSource(save('a.jsx', bytes))).to.equal(TEXT));
  }

  it('names the line that is in a legacy code page, and does not guess', () => {
    const file = save('a.jsx', Buffer.from('//\n// café\n', 'latin1'));
    expect(() => readSource(file)).to.throw(InputError, /a\.jsx:2: .*Save the file as UTF-8/);
  });

  it('reads a page in the code page that it declares', () => {
    const page = '<meta charset="windows-1252">café';
    expect(readSource(save('a.html', Buffer.from(page, 'latin1')))).to.equal(page);
  });

  it('refuses a file over the size limit', () => {
    expect(() => readSource(save('a.jsx', ' '.repeat(3 * 2 ** 20)))).to.throw(
      InputError,
      '3 MB, and the limit is 2 MB',
    );
  });

  const mistakes = {
    'a missing operand': ['const a = 1;\r\nconst b = ;', /a\.jsx:2:11: syntax error/],
    'a name declared twice': ['let a;\n  let a;', /a\.jsx:2:7: syntax error: .*already been declared/],
    'a closing tag that does not match': [
      '\nconst a = <p><b></p></b>;',
      /a\.jsx:2:19: syntax error: .*closing "p" tag does not match opening "b"/,
    ],
  };
  for (const [mistake, [source, message]] of Object.entries(mistakes)) {
    it(`gives the line and column of ${mistake}`, async () => {
      const error = await thrownBy(collectScenario(save('a.jsx', source)));
      expect(error).to.be.instanceOf(InputError);
      expect(error.message).to.match(message);
    });
  }

  it('accepts fragments, dotted names, generics and elements inside attributes', async () => {
    const source = 'export const a = <><A.B<string> icon={<i />} of={<></>}>{1 / 2 > 0 && <br/>}</A.B ></>;';
    expect((await collectScenario(save('a.tsx', source))).app.scripts[0].code).to.include('A.B');
  });

  it('takes a built-in name as people type it, and suggests one that is near', () => {
    expect(findScenario('Last to first')).to.match(/last-to-first\.jsx$/);
    expect(() => findScenario('boundary')).to.throw(InputError, 'Did you mean "error-boundary"?');
  });

  it('tells a folder, another kind of file and a missing file apart', () => {
    save('folder/notes.txt', '');
    const find = (name) => () => findScenario(name, project.folder);
    expect(find('folder')()).to.match(/folder$/);
    expect(find('folder/notes.txt')).to.throw(InputError, 'is not a scenario file');
    expect(find('gone.jsx')).to.throw(InputError, 'not found: gone.jsx');
  });

  const shapes = [
    [{}, 'no default export with "steps"'],
    [{ default: { steps: 'a' } }, '"steps" is a string'],
    [{ default: { steps: [] } }, '"steps" is empty'],
    [{ default: { steps: [null, 3] } }, 'step 2 is a number'],
    [{ default: { steps: Array(1001).fill(null) } }, 'the limit is 1000'],
    [{ default: { steps: [null], differs: true } }, '"differs" is a boolean'],
  ];
  for (const [exports, message] of shapes) {
    it(`refuses a scenario with: ${message}`, () => {
      expect(() => validateScenario(exports, 'a.jsx')).to.throw(InputError, message);
    });
  }

  it('bundles a scenario with its imports as plain data', async () => {
    const [file] = project.write({
      'main.tsx':
        "import { Row } from './row'; import data from './data.json'; export default { steps: [<Row {...data} />] };",
      'row.tsx': 'export const Row = ({ text }: { text: string }) => <p>{text}</p>;',
      'data.json': '{ "text": "bundled" }',
    });
    const React = loadReact(15, createWindow());
    const { steps } = evaluateBundle(JSON.parse(JSON.stringify(await collectScenario(file))), React);
    expect(React.server.renderToStaticMarkup(steps[0])).to.equal('<p>bundled</p>');
  });
});
