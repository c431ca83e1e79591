import { expect } from 'chai';
import twinfold from '../../compare/replace/vite';

describe("twinfold/vite's options", () => {
  const configure = (options, config = {}) => twinfold(options).config(config, { command: 'build' });
  const aliasOf = (options, name) =>
    configure(options).resolve.alias.find(({ find }) => find.test(name))?.replacement;

  it('choose the import that each of React’s paths leads to', () => {
    expect(aliasOf({ react: 18, engine: 'both' }, 'react-dom/client')).to.equal('twinfold/client');
    expect(aliasOf({ react: 19 }, 'react/compiler-runtime')).to.equal('twinfold/19/fiber/compiler-runtime');
  });

  it('have the dev server prepare the imports that compilers add', () => {
    const jsx = ['react/jsx-runtime', 'react/jsx-dev-runtime'];
    expect(configure({ react: 18 }).optimizeDeps.include).to.have.members(jsx);
    expect(configure({ react: 19 }).optimizeDeps.include).to.have.members([...jsx, 'react/compiler-runtime']);
  });

  it('leave other packages and private files alone', () => {
    for (const name of ['react-redux', 'preact', 'react/lib/ReactDOM', 'react-dom/fiber', 'react-dom/vite'])
      expect(aliasOf({ react: 18, engine: 'both' }, name), name).to.equal(undefined);
  });

  it('are refused by name when they are wrong', () => {
    expect(() => configure({ level: 19 })).to.throw('Unknown option "level"');
    expect(() => configure({ engine: 'fibre' })).to.throw('Unknown engine "fibre"');
    expect(() => configure({ react: 17 })).to.throw('Unknown React "17"');
  });
});
