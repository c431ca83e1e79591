import { expect } from 'chai';
import { hydrationBehaviour } from './markup.js';

hydrationBehaviour('markup that is not quite the client’s', (tools) => {
  const { React, it, page, act, find, serve, write, expectHtml, expectLog, takeWarnings } = tools;
  const h = React.createElement;

  const changes = {
    'a wrong tag': [[h('b', null, 'x')], [h('i', null, 'x', h('u'))], '<i>x<u></u></i>'],
    'an extra element': [[h('b')], [], ''],
    'a missing element': [[], [h('i')], '<i></i>'],
    'text for an element': [['x'], [h('i')], '<i></i>'],
    'an element for text': [[h('b')], ['x'], 'x'],
    'extra content': [[h('p', null, h('b'), 'x', h('b'))], [h('p')], '<p></p>'],
    'a missing text': [[h('b')], ['x', h('b')], 'x<b></b>'],
  };
  for (const [name, [served, wanted, html]] of Object.entries(changes)) {
    it(`hydrate() patches ${name}, and keeps what was typed beside it`, () => {
      const form = (parts) => h('div', null, ...parts, h('input'), ...parts);
      serve(() => form(served));
      const input = find('input');
      input.value = 'typed';
      act(() => React.hydrate(form(wanted), page.container));
      expectHtml(`<div>${html}<input>${html}</div>`);
      expect(find('input')).to.equal(input).and.have.property('value', 'typed');
      act(() => React.render(form([]), page.container));
      expectHtml('<div><input></div>');
      act(() => React.unmountComponentAtNode(page.container));
      takeWarnings();
    });
  }

  // React 18 leaves the wrong node at the top, and rebuilds a document that an extension has added to.
  if (tools.real) return;

  it('hydrate() replaces a wrong tag at the top, and in a boundary', () => {
    const tree = (tag) => h(React.Fragment, null, h(React.Suspense, null, h('input'), h(tag)), h(tag));
    const [input] = serve(() => tree('b'));
    act(() => React.hydrate(tree('i'), page.container));
    expectHtml('<input><i></i><i></i>');
    expect(find('input')).to.equal(input);
    act(() => React.unmountComponentAtNode(page.container));
  });

  const additions = [
    '<script src="x.js"></script>',
    '<div id="x"></div>',
    '<style>b{}</style>',
    '<x-y></x-y>',
  ];
  for (const addition of additions) {
    it(`hydrateRoot(document) passes over ${addition} wherever an extension puts it`, () => {
      const tree = (text) => (
        <html>
          <head>
            <style>{'i{}'}</style>
            <title>{text}</title>
          </head>
          <body>
            <div>{text}</div>
            {text}
            <React.Suspense>
              <input />
            </React.Suspense>
            <script src="app.js" />
          </body>
        </html>
      );
      const whole = new tools.window.DOMParser().parseFromString(
        write(() => tree('a'), React),
        'text/html',
      );
      const template = whole.createElement('template');
      template.innerHTML = addition;
      const add = () => template.content.cloneNode(true);
      for (const node of whole.querySelectorAll('head, body, head > *, body > *')) node.before(add());
      whole.querySelector('body > div:not([id])').after(add());
      const all = [...whole.querySelectorAll('*')];

      let root;
      act(
        () => (root = tools.hydrateRoot(whole, tree('a'), { onRecoverableError: tools.onRecoverableError })),
      );
      act(() => root.render(tree('b')));
      expect([...whole.querySelectorAll('*')]).to.have.ordered.members(all);
      expect(whole.title + whole.body.textContent.replaceAll('b{}', '')).to.equal('bbb');
      expectLog();
    });
  }

  if (!tools.real) {
    const typeEarly = (Form) => {
      serve((React) => h(Form, { React }));
      find('input').value = 'typed';
      tools.adopt(h(Form, { React }));
    };

    for (const effect of ['useLayoutEffect', 'useEffect']) {
      it(`reports an early edit to a handler that has the state which ${effect} has set`, () => {
        typeEarly(({ React }) => {
          const [form, set] = React.useState({ name: '', token: 'none' });
          if (React === tools.React) React[effect](() => set({ name: '', token: 'set' }), []);
          const onChange = ({ target }) => set({ ...form, name: target.value });
          return h('p', null, h('input', { value: form.name, onChange }), `${form.name} ${form.token}`);
        });
        expect([find('input').value, find('p').textContent]).to.deep.equal(['typed', 'typed set']);
        takeWarnings();
      });
    }

    it('reports an early edit to onInput too', () => {
      typeEarly(({ React }) => {
        const [value, set] = React.useState('');
        return h('p', null, h('input', { value, onInput: ({ target }) => set(target.value) }), `is ${value}`);
      });
      expect(find('p').textContent).to.equal('is typed');
    });
  }
});
