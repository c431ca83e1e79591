import { expect } from 'chai';
import { createWindow, loadReact } from '../../../test/support/oracles.js';
import { ENGINES, onEachEngine, run } from './renderers.js';

const onChange = () => {};

const page = createWindow();

/** React prints each warning once, so each case gets a new copy of it. */
function reactWarns(build) {
  const warnings = [];
  const globals = { console: { error: (text) => warnings.push(text), info() {} } };
  const React = loadReact(18, page, { mode: 'development', globals });
  React.flushSync(() =>
    React.createRoot(page.document.createElement('div')).render(build(React.createElement)),
  );
  return warnings.length > 0;
}

const warningsOf = (engine, build) => run(engine, ({ h, render, warnings }) => (render(build(h)), warnings));

describe('refusals', () => {
  const REFUSED = [
    ['br', { children: 'a' }, /<br> is a void element/],
    ['img', { dangerouslySetInnerHTML: { __html: '' } }, /void element/],
    ['p', { children: 'a', dangerouslySetInnerHTML: { __html: 'b' } }, /not both/],
    ['p', { dangerouslySetInnerHTML: '<b>' }, /__html/],
    ['p', { dangerouslySetInnerHTML: { html: '<b>' } }, /__html/],
    ['p', { style: 'top: 0' }, /style prop.*not a string/],
    ['textarea', { dangerouslySetInnerHTML: { __html: 'a' } }, /<textarea> takes value/],
    ['textarea', { defaultValue: 'a', children: 'b' }, /one child/],
    ['textarea', { children: ['a', 'b'] }, /one child/],
    ['a b', {}, /Invalid tag name "a b"/],
    ['p><b', {}, /Invalid tag name/],
  ];

  for (const [tag, props, message] of REFUSED) {
    it(`include <${tag}> with ${JSON.stringify(props)}, on the client and the server`, () => {
      for (const name of ['react', ...ENGINES]) {
        run(name, ({ h, render, markup }) => {
          expect(() => render(h(tag, props))).to.throw(name === 'react' ? /./ : message);
          expect(() => markup(h(tag, props))).to.throw(name === 'react' ? /./ : message);
        });
      }
    });
  }

  onEachEngine('apply to an update too', ({ h, render }) => {
    render(h('br'));
    expect(() => render(h('br', null, 'a'))).to.throw(/void element/);
  });
});

describe('warnings about props', () => {
  const MISTAKES = [
    ['p', { class: 'a' }, /`className`/],
    ['label', { for: 'a' }, /`htmlFor`/],
    ['p', { tabindex: 1 }, /`tabIndex`/],
    ['svg', { 'stroke-width': 1 }, /`strokeWidth`/],
    ['p', { onclick() {} }, /`onClick`/],
    ['p', { onDblClick() {} }, /`onDoubleClick`/],
    ['p', { onTap() {} }, /not a known event/],
    ['p', { onFocusIn() {} }, /onFocus and onBlur/],
    ['p', { onClick: 'run()' }, /must be a function/],
    ['p', { onClick: false }, /undefined/],
    ['p', { isActive: 'yes' }, /`isactive`/],
    ['p', { ariaLabel: 'a' }, /`aria-label`/],
    ['p', { 'aria-lable': 'a' }, /not an ARIA/],
    ['p', { innerHTML: 'a' }, /dangerouslySetInnerHTML/],
    ['p', { 'a b': 'c' }, /not a valid attribute name/],
    ['p', { title: true }, /not a boolean/],
    ['p', { hidden: 'false' }, /turns it on/],
    ['p', { width: NaN }, /NaN/],
    ['p', { title() {} }, /function/],
    ['a', { href: 'javascript:run()' }, /blocked/],
    ['p', { contentEditable: true, children: 'a' }, /contentEditable/],
    ['p', { style: { 'font-size': 1 } }, /`fontSize`/],
    ['p', { style: { webkitTransform: 'none' } }, /`WebkitTransform`/],
    ['p', { style: { color: 'red;' } }, /semicolon/],
    ['p', { style: { top: NaN } }, /NaN/],
    ['input', { value: 'a' }, /no onChange/],
    ['input', { type: 'checkbox', checked: true }, /no onChange/],
    ['input', { value: null }, /null/],
    ['input', { value: 'a', defaultValue: 'b', onChange }, /both/],
    ['textarea', { children: 'a' }, /not children/],
    ['select', { multiple: true, value: 'a', onChange }, /array/],
    ['option', { selected: true }, /<select>/],
  ];
  const FINE = [
    [
      'p',
      { className: 'a', 'data-x': true, 'aria-hidden': false, unknown: 'a', onClick: undefined, title: null },
    ],
    ['p', { style: { '--my-gap': 1, msFlex: 1, WebkitFlex: 1, order: 1 }, draggable: true, tabIndex: 0 }],
    ['p', { contentEditable: true, suppressContentEditableWarning: true, children: 'a' }],
    ['a', { download: true, href: '/', referrerPolicy: 'origin', onGotPointerCapture() {} }],
    ['svg', { viewBox: '0 0 1 1', xmlnsXlink: 'a', strokeWidth: 1, focusable: false }],
    ['my-element', { class: 'a', camelCase: true }],
    ['input', { value: 'a', readOnly: true, autoFocus: true }],
    ['input', { type: 'submit', value: 'a' }],
    ['input', { value: 'a', onInput() {} }],
    ['select', { multiple: true, defaultValue: [] }],
  ];

  for (const [tag, props, pattern] of MISTAKES) {
    it(`say ${pattern} of <${tag} ${Object.keys(props).join(' ')}>, where React warns too`, () => {
      expect(reactWarns((h) => h(tag, props))).to.equal(true);
      for (const engine of ENGINES) {
        const warnings = warningsOf(engine, (h) => h(tag, props));
        expect(warnings, engine).to.have.length(1);
        expect(warnings[0]).to.match(pattern);
      }
    });
  }

  it('are silent where React is', () => {
    for (const [tag, props] of FINE) {
      expect(
        reactWarns((h) => h(tag, props)),
        tag,
      ).to.equal(false);
      for (const engine of ENGINES) expect(warningsOf(engine, (h) => h(tag, props))).to.deep.equal([]);
    }
  });

  onEachEngine(
    'name a switch between controlled and uncontrolled, and the component',
    ({ h, render, warnings }) => {
      const Field = ({ value }) => h('input', { value, onChange });
      for (const value of [undefined, 'a', 'b', undefined]) render(h(Field, { value }));
      expect(warnings).to.have.length(2);
      expect(warnings[0]).to.match(/an uncontrolled input to be controlled[^]*Field/);
      expect(warnings[1]).to.match(/a controlled input to be uncontrolled[^]*Field/);
    },
  );
});

describe('warnings about nesting', () => {
  const CHAINS = `p div, p span div, p p, p button div, p object p, p ul, p hr, p table, a a, a b a, a object a,
    button button, button span button, form div form, h1 h2, h1 span h2, ul li li, ul li div li, ul li ul li, dl dd dt,
    dl dd dl dt, table tr, table div, table tbody tr td div, table tbody td, table colgroup col, div td, div tr,
    div tbody, div body, select div, select optgroup option, select option b, ruby rt rp, span div, ul div,
    table #a, table tbody #_, table tbody tr #a, table tbody tr td #a, select option #a, svg a foreignObject a`;

  it('come for the same trees as in React', () => {
    const verdicts = (warns) =>
      CHAINS.split(/,\s+/).map((chain) => {
        const nest = (h) => (child, tag) =>
          tag[0] === '#' ? tag.slice(1).replace('_', ' ') : h(tag, null, child);
        return `${chain}: ${warns((h) => chain.split(' ').reduceRight(nest(h), undefined))}`;
      });
    const expected = verdicts(reactWarns);
    expect(expected).to.include.members(['p div: true', 'span div: false']);
    for (const engine of ENGINES) {
      expect(
        verdicts((build) => warningsOf(engine, build).length > 0),
        engine,
      ).to.deep.equal(expected);
    }
  });
});
