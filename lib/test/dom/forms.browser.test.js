/**
 * What jsdom cannot tell: real keys, carets, compositions and focus. Most scripts run on real React 18 and
 * on both engines, and must give the same on all three.
 */
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../../compare/chromium';
import { isHandlerName, isHandlerOfAnyTag } from '../../dom/scripts';
import { bundleReact } from '../../../test/support/oracles.js';

/* global React, h, log, show, Field */

/** Runs in the page. */
function setUp(engine) {
  const root = React.createRoot(document.querySelector('main'), { engine });
  window.h = React.createElement;
  window.entries = [];
  window.log = (...parts) => void window.entries.push(parts.join(' '));
  window.show = (element) => React.flushSync(() => root.render(element));
  window.Field = ({ tag = 'input', initial = '', accept = (text) => text, ...props }) => {
    const [value, set] = React.useState(initial);
    return h(tag, {
      ...props,
      value,
      onChange: ({ target }) => (log('change', target.value), set(accept(target.value, value))),
    });
  };
}

const field = (page) =>
  page.evaluate(() => {
    const node = document.activeElement;
    return `${node.value} ${node.selectionStart}-${node.selectionEnd}`;
  });

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

describe('forms in Chromium', () => {
  let browser, bundles;
  before(async () => {
    const { outputFiles } = buildSync({
      stdin: {
        contents: 'import React from "../../../entries/index"; window.React = React;',
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      bundle: true,
      write: false,
    });
    const react = `{ const module = {}; ${bundleReact(18, 'production')}; window.React = module.exports; }`;
    bundles = { react, legacy: outputFiles[0].text, fiber: outputFiles[0].text };
    browser = await launchChromium();
  });
  after(() => browser?.close());

  /** `script` returns `expected`. What the page logs meanwhile must be what it logs under React. */
  function likeReact(title, expected, script, names = ['react', 'legacy', 'fiber']) {
    it(title, async () => {
      const logs = {};
      for (const name of names) {
        const page = await browser.newPage();
        const errors = [];
        page.on('pageerror', (error) => errors.push(error.message));
        await page.setContent('<!doctype html><main></main>');
        // tsx wraps the functions of this file in calls of __name.
        await page.addScriptTag({ content: `window.__name = (named) => named; ${bundles[name]}` });
        await page.evaluate(setUp, name);
        expect(await script(page), name).to.deep.equal(expected);
        logs[name] = await page.evaluate(() => window.entries);
        await page.close();
        expect(errors, name).to.deep.equal([]);
        expect(logs[name], name).to.deep.equal(logs[names[0]]);
      }
    }).timeout(120_000);
  }

  for (const tag of ['input', 'textarea']) {
    likeReact(
      `keeps the caret of a controlled ${tag} while typing in the middle`,
      'abXYcd 4-4',
      async (page) => {
        await page.evaluate((tag) => show(h(Field, { tag, initial: 'abcd', autoFocus: true })), tag);
        await press(page, 'End ArrowLeft ArrowLeft X Y');
        return field(page);
      },
    );

    likeReact(`keeps a composition in a controlled ${tag} going`, 'a日本 3-3', async (page) => {
      await page.evaluate((tag) => {
        const report = ({ type, data }) => log(type, data);
        const handlers = {
          onCompositionStart: report,
          onCompositionUpdate: report,
          onCompositionEnd: report,
          onBeforeInput: report,
        };
        show(h(Field, { tag, autoFocus: true, ...handlers }));
      }, tag);
      await press(page, 'a');
      const session = await page.context().newCDPSession(page);
      for (const text of ['に', 'にほ', 'にほん']) {
        await session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });
      }
      await session.send('Input.insertText', { text: '日本' });
      return field(page);
    });
  }

  likeReact('updates a form whose fields have the names of its properties', ['b', 'b'], async (page) => {
    await page.evaluate(() => {
      const fields = ['id', 'className'].map((name) => h('input', { key: name, name }));
      for (const text of 'ab') show(h('form', { id: text, className: text }, fields));
    });
    return [await page.getAttribute('form', 'id'), await page.getAttribute('form', 'class')];
  });

  likeReact('sets styles under their prefixed and their old names', '2 right none 4px 3', async (page) => {
    await page.evaluate(() => {
      const style = {
        WebkitLineClamp: 2,
        cssFloat: 'right',
        webkitUserSelect: 'none',
        'margin-top': 4,
        '--gap': 3,
      };
      log(show(h('p', { style })), document.querySelector('p').style.cssText);
    });
    return page.$eval('p', ({ style }) =>
      ['-webkit-line-clamp', 'float', 'user-select', 'margin-top', '--gap']
        .map((name) => style.getPropertyValue(name))
        .join(' '),
    );
  });

  likeReact('undoes a rejected key', 'ab 2-2', async (page) => {
    await page.evaluate(() =>
      show(h(Field, { autoFocus: true, accept: (text, old) => (/\d/.test(text) ? old : text) })),
    );
    await press(page, 'a 1 1 b');
    return field(page);
  });

  likeReact(
    'lets half-typed numbers and addresses through',
    ['-1.05', '3e2', '1.05', 'a@b.c'],
    async (page) => {
      await page.evaluate(() => {
        const number = { type: 'number', step: 'any' };
        show(
          h(
            'p',
            null,
            h(Field, { ...number, autoFocus: true }),
            h(Field, number),
            h(Field, { ...number, accept: Number }),
            h(Field, { type: 'email' }),
          ),
        );
      });
      await press(page, '- 1 . 0 5 Tab 3 e 2 Tab 1 . 0 5 Tab a @ b . c');
      return page.$$eval('input', (nodes) => nodes.map((node) => (log(node.defaultValue), node.value)));
    },
  );

  likeReact(
    'resets a form to its defaults, and leaves controlled fields',
    ['a', 'bx', 'c', 'true', '2'],
    async (page) => {
      await page.evaluate(() => {
        const options = ['1', '2'].map((key) => h('option', { key }, key));
        show(
          h(
            'form',
            { onReset: () => log('reset') },
            h('input', { defaultValue: 'a', autoFocus: true }),
            h(Field, { initial: 'b' }),
            h('textarea', { defaultValue: 'c' }),
            h('input', { type: 'checkbox', defaultChecked: true }),
            h('select', { defaultValue: '2' }, options),
            h('button', { type: 'reset' }),
          ),
        );
      });
      await press(page, 'x Tab End x Tab x Tab Space Tab ArrowUp Tab Enter');
      return page.$$eval('input, textarea, select', (nodes) =>
        nodes.map((node) => String(node.type === 'checkbox' ? node.checked : node.value)),
      );
    },
  );

  likeReact(
    'keeps a controlled select and radio group to what their owner allows',
    ['b', 'b'],
    async (page) => {
      await page.evaluate(() => {
        function Choice() {
          const [value, set] = React.useState('a');
          const onChange = ({ target }) => (log(target.value), target.value !== 'c' && set(target.value));
          const radio = (key) =>
            h('input', { key, type: 'radio', name: 'n', value: key, checked: key === value, onChange });
          return h(
            'p',
            null,
            h(
              'select',
              { value, onChange, autoFocus: true },
              [...'abc'].map((key) => h('option', { key }, key)),
            ),
            [...'abc'].map(radio),
          );
        }
        show(h(Choice));
      });
      await press(page, 'ArrowDown ArrowDown');
      for (const value of 'acbc') await page.click(`input[value=${value}]`);
      return page.$$eval('select, input:checked', (nodes) => nodes.map((node) => node.value));
    },
  );

  for (const tag of ['input', 'div']) {
    likeReact(
      `keeps the focus and selection in a moved ${tag === 'div' ? 'editable element' : tag}`,
      ['a', 'aX!'],
      async (page) => {
        await page.evaluate((tag) => {
          const content =
            tag === 'input'
              ? { defaultValue: 'abc!' }
              : { contentEditable: true, dangerouslySetInnerHTML: { __html: 'abc!' } };
          const report = ({ type }) => log(type);
          window.rows = (keys) =>
            show(
              h(
                'div',
                null,
                [...keys].map((key) => h(tag, { key, id: key, onFocus: report, onBlur: report, ...content })),
              ),
            );
          window.rows('abc');
        }, tag);
        await page.focus('#a');
        await press(page, 'Home ArrowRight Shift+ArrowRight Shift+ArrowRight');
        await page.evaluate(() => window.rows('bca'));
        await press(page, 'X');
        return page.$eval(':focus', (node) => [node.id, node.value ?? node.textContent]);
      },
    );
  }

  likeReact(
    'sends React’s events, in React’s order, for real keys and a real mouse',
    'a b 0-3',
    async (page) => {
      await page.evaluate(() => {
        const names =
          'KeyDown KeyPress KeyUp BeforeInput Input Change Select Focus Blur MouseDown MouseUp Click DoubleClick MouseEnter MouseLeave MouseOver MouseOut PointerEnter PointerLeave';
        const report = ({ type, target, key, data }) => log(type, target.localName, key, data);
        const handlers = Object.fromEntries(names.split(' ').map((name) => [`on${name}`, report]));
        show(h('div', { style: { padding: 20 } }, h('p', handlers, h('input'))));
      });
      await page.mouse.move(12, 12);
      await page.click('input');
      await press(page, 'a Space b c Backspace ArrowLeft ControlOrMeta+a');
      await page.mouse.move(12, 12);
      return field(page);
    },
  );

  likeReact(
    'hears an image fail, a panel open and a box scroll',
    ['error img', 'scroll div', 'toggle details'],
    async (page) => {
      await page.evaluate(() => {
        window.heard = [];
        const report = ({ type, target }) => window.heard.push(`${type} ${target.localName}`);
        show(
          h(
            'section',
            { onError: report, onToggle: report, onScroll: report },
            h('img', { src: 'data:,' }),
            h('details', { open: true }),
            h(
              'div',
              { onScroll: report, style: { height: 9, overflow: 'auto' } },
              h('p', { style: { height: 99 } }),
            ),
          ),
        );
        document.querySelector('div').scrollTop = 5;
      });
      await page.waitForFunction(() => window.heard.length >= 3);
      return page.evaluate(() => window.heard.sort());
    },
  );

  const unlikeReact = (title, expected, script) => likeReact(title, expected, script, ['legacy', 'fiber']);
  const logged = (page) => page.evaluate(() => window.entries);

  for (const tag of ['input', 'div']) {
    likeReact(`reports selections to an onSelect that comes after the focus, on ${tag}`, 2, async (page) => {
      await page.evaluate((tag) => {
        const props =
          tag === 'div' ? { contentEditable: true, children: 'abcdef' } : { defaultValue: 'abcdef' };
        window.draw = (onSelect) => show(h(tag, { ...props, id: 'field', onSelect }));
        window.draw();
      }, tag);
      await page.click('#field');
      await press(page, 'End');
      await page.evaluate(() => window.draw(() => log('select')));
      await press(page, 'Shift+ArrowLeft Shift+ArrowLeft');
      return (await logged(page)).length;
    });
  }

  unlikeReact(
    'keeps edits through a render caused by a native capturing listener',
    ['ab', true, 'y', true],
    async (page) => {
      await page.evaluate(() => {
        function Form() {
          const [, tick] = React.useReducer((count) => count + 1, 0);
          const [on, setOn] = React.useState(false);
          const [radio, setRadio] = React.useState('p');
          React.useLayoutEffect(() => {
            for (const type of ['input', 'change', 'click']) window.addEventListener(type, tick, true);
          }, []);
          return h(
            'form',
            null,
            h(Field, { id: 'text' }),
            h('input', {
              id: 'box',
              type: 'checkbox',
              checked: on,
              onChange: ({ target }) => setOn(target.checked),
            }),
            h(Field, { tag: 'select', initial: 'x' }, h('option', null, 'x'), h('option', null, 'y')),
            ['p', 'q'].map((id) =>
              h('input', {
                key: id,
                id,
                type: 'radio',
                name: 'r',
                checked: radio === id,
                onChange: () => setRadio(id),
              }),
            ),
          );
        }
        show(h(Form));
      });
      await page.type('#text', 'ab');
      await page.click('#box');
      await page.press('select', 'ArrowDown');
      await page.click('#q');
      return [
        await page.inputValue('#text'),
        await page.isChecked('#box'),
        await page.inputValue('select'),
        await page.isChecked('#q'),
      ];
    },
  );

  unlikeReact('leaves a parent once when its hovered child is replaced', ['enter', 'leave'], async (page) => {
    await page.evaluate(() => {
      const events = { onMouseEnter: () => log('enter'), onMouseLeave: () => log('leave') };
      window.draw = (key) => show(h('div', events, h('p', { key }, key)));
      window.draw('a');
    });
    await page.hover('p');
    await page.evaluate(() => window.draw('b'));
    await page.mouse.move(300, 300);
    return logged(page);
  });

  unlikeReact(
    'leaves a hovered row that has moved away',
    ['enter a', 'leave a', 'enter b', 'leave b'],
    async (page) => {
      await page.evaluate(() => {
        const row = (key) =>
          h('p', { key, onMouseEnter: () => log('enter', key), onMouseLeave: () => log('leave', key) }, key);
        window.draw = (keys) => show(h('div', null, [...keys].map(row)));
        window.draw('abc');
      });
      await page.hover('p');
      await page.evaluate(() => window.draw('bca'));
      await page.hover('p', { position: { x: 5, y: 5 } });
      await page.mouse.move(300, 300);
      return logged(page);
    },
  );

  unlikeReact('focuses an autoFocus heading when its dialog opens', 'H2', (page) =>
    page.evaluate(() => {
      show(h('dialog', null, h('button'), h('h2', { tabIndex: -1, autoFocus: true })));
      document.querySelector('dialog').showModal();
      return document.activeElement.tagName;
    }),
  );

  unlikeReact('resets a form that has a field named "elements"', 'y', (page) =>
    page.evaluate(() => {
      const options = [...'xy'].map((key) => h('option', { key }, key));
      show(h('form', null, h('select', { name: 'elements', value: 'y', onChange() {} }, options)));
      document.forms[0].reset();
      return document.querySelector('select').value;
    }),
  );

  for (const [type, props] of [
    ['click', { type: 'checkbox' }],
    ['input', { type: 'number' }],
  ]) {
    unlikeReact(
      `keeps an edit of a ${props.type} field in a shadow root, when a native listener renders`,
      ['true'],
      async (page) => {
        await page.evaluate(
          ([type, props]) => {
            const shadow = document.body
              .appendChild(document.createElement('div'))
              .attachShadow({ mode: 'open' });
            const onChange = ({ target }) => log(target.checked || target.value === '7');
            const state = type === 'click' ? { checked: false } : { value: NaN };
            const field = () => React.createPortal(h('input', { ...props, ...state, onChange }), shadow);
            shadow.addEventListener(type, () => show(field()), true);
            show(field());
          },
          [type, props],
        );
        await (type === 'click' ? page.click('input') : page.type('input', '7'));
        return logged(page);
      },
    );
  }

  unlikeReact('focuses the autoFocus field when its dialog opens', 'second', (page) =>
    page.evaluate(() => {
      show(h('dialog', null, h('input'), h('p', null, h('input', { id: 'second', autoFocus: true }))));
      document.querySelector('dialog').showModal();
      return document.activeElement.id;
    }),
  );

  unlikeReact('keeps a controlled select at the value that onReset sets', 'z', async (page) => {
    await page.evaluate(() => {
      function Form() {
        const [value, set] = React.useState('y');
        const options = [...'xyz'].map((key) => h('option', { key }, key));
        return h(
          'form',
          { onReset: () => set('z') },
          h('select', { value, onChange() {} }, options),
          h('input', { type: 'reset' }),
        );
      }
      show(h(Form));
    });
    await page.click('input');
    return page.inputValue('select');
  });

  it('knows the name of every inline handler that an element has', async () => {
    const page = await browser.newPage();
    const [ofAnyTag, ofSomeTag] = await page.evaluate(() =>
      [/^(HTML|SVG|MathML)?Element$/, /Element$/].map((pattern) =>
        Object.getOwnPropertyNames(window)
          .filter((name) => pattern.test(name))
          .flatMap((name) => Object.getOwnPropertyNames(window[name]?.prototype ?? {}))
          .filter((name) => name.startsWith('on')),
      ),
    );
    await page.close();
    expect(ofAnyTag).to.include('onclick');
    expect(ofSomeTag).to.include('onunload');
    expect(ofAnyTag.filter((name) => !isHandlerOfAnyTag(name))).to.deep.equal([]);
    expect(ofSomeTag.filter((name) => !isHandlerName(name))).to.deep.equal([]);
  });
});
