import { expect } from 'chai';
import { beyondReact } from '../behaviour/suite.js';

beyondReact('foreign DOM edits', (tools) => {
  const { React, it, page, document, render, find, click, log, expectLog, expectHtml } = tools;

  function textNodes(parent = page.container) {
    return [...parent.childNodes].flatMap((node) => (node.nodeName === '#text' ? node : textNodes(node)));
  }

  /** As Chrome's translator does: each text node gives way to two nested `font` elements. */
  function translate(parent) {
    for (const node of textNodes(parent).filter((text) => !text.parentNode.closest('font'))) {
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).append(node.data.toUpperCase());
      node.replaceWith(font);
    }
  }

  function wrap(tag, ...nodes) {
    const wrapper = document.createElement(tag);
    nodes[0].before(wrapper);
    wrapper.append(...nodes);
  }

  const expectText = (text, node = page.container) => expect(node.textContent.toLowerCase()).to.equal(text);
  const list = (keys) => (
    <p>
      {[...keys].map((key) => (
        <i key={key} id={key}>
          {key}
        </i>
      ))}
    </p>
  );
  const Echo = ({ children }) => children;

  const updates = {
    'lone text changes': [(on) => <p>{on ? 'new' : 'old'}</p>, 'new'],
    'text among siblings changes': [
      (on) => (
        <p>
          a{on ? 'new' : 'old'}
          <br />z
        </p>
      ),
      'anewz',
    ],
    'the last text goes as an attribute changes': [(on) => <p title={String(on)}>{on ? [] : ['old']}</p>, ''],
    'text is removed': [
      (on) => (
        <p>
          {!on && 'old'}
          <br />z
        </p>
      ),
      'z',
    ],
    'text becomes empty': [(on) => <p>a{on ? '' : 'old'}z</p>, 'az'],
    'an element comes before text': [(on) => <p>a{on && <i>new</i>}z</p>, 'anewz'],
    'text gives way to an element': [
      (on) => (
        <p>
          a<Echo>{on ? <i>new</i> : 'old'}</Echo>z
        </p>
      ),
      'anewz',
    ],
    'lone text gives way to children': [(on) => <p>{on ? <i>new</i> : 'old'}</p>, 'new'],
    'children give way to lone text': [(on) => (on ? <p>new</p> : <p>a{'b'}</p>), 'new'],
    'children give way to inner HTML': [
      (on) => (on ? <p dangerouslySetInnerHTML={{ __html: 'new' }} /> : <p>a{'b'}</p>),
      'new',
    ],
    'texts change places': [
      (on) => (
        <p>
          {[...(on ? 'cab' : 'abc')].map((key) => (
            <Echo key={key}>{key}</Echo>
          ))}
        </p>
      ),
      'cab',
    ],
    'text at the very top changes': [(on) => (on ? 'new' : 'old'), 'new'],
  };
  for (const [change, [draw, text]] of Object.entries(updates)) {
    it(`shows the right text when, on a translated page, ${change}`, () => {
      render(draw(false));
      const first = page.container.textContent;
      translate();
      render(draw(true));
      expectText(text);
      translate();
      render(draw(false));
      expectText(first);
    });
  }

  it('leaves the translation wherever nothing has changed', () => {
    const tree = (n) => (
      <div>
        <p>a{'b'}</p>
        <p>c{n}</p>
      </div>
    );
    render(tree(1));
    translate();
    render(tree(2));
    expect(find('p').textContent).to.equal('AB');
  });

  it('leaves nothing of a translated root behind', () => {
    render(['a', <br key="br" />, 'b']);
    translate();
    render(null);
    expectHtml('');
  });

  it('leaves nothing of a translated portal behind, and takes nothing else from its container', () => {
    const layer = tools.addContainer();
    const tree = (isOpen) => (
      <p>
        {isOpen && React.createPortal('note', layer)}
        {React.createPortal(<b>other</b>, layer)}
      </p>
    );
    render(tree(true));
    translate(layer);
    layer.insertAdjacentHTML('afterbegin', '<a>skip</a><main></main>');
    render(tree(false));
    expectText('skipother', layer);
  });

  it('hides translated text behind a fallback', () => {
    const Wait = () => {
      throw new Promise(() => {});
    };
    const tree = (child) => (
      <p>
        <React.Suspense fallback={<i>wait</i>}>content{child}</React.Suspense>
      </p>
    );
    render(tree(null));
    translate();
    render(tree(<Wait />));
    tools.expectVisible('wait');
  });

  it('keeps the links and spans that it rendered itself beside translated text', () => {
    const tree = (n) => (
      <p>
        <a>link</a>
        {n}
        <span>span</span>
      </p>
    );
    render(tree(1));
    const link = find('a');
    translate();
    render(tree(2));
    expectText('link2span');
    expect(find('a')).to.equal(link);
  });

  it('inserts, moves and removes around a wrapped element', () => {
    render(list('abc'));
    wrap('mark', find('#b'));
    for (const keys of ['axbc', 'bcax', 'cax']) {
      render(list(keys));
      expectText(keys);
    }
  });

  it('puts a new row between two that share a wrapper', () => {
    render(list('abc'));
    wrap('mark', find('#b'), find('#c'));
    render(list('abxc'));
    expectText('abxc');
  });

  it('places rows around one that was taken away, and can remove that too', () => {
    render(list('abc'));
    find('#b').remove();
    render(list('axbyc'));
    expectText('axyc');
    render(list('ac'));
    expectText('ac');
  });

  it('leaves a foreign element in a list that it empties', () => {
    render(list('abc'));
    find('#b').before(document.createElement('aside'));
    render(list(''));
    expectHtml('<p><aside></aside></p>');
  });

  it('still hears events from a wrapped element, and from translated text', () => {
    render(
      <p onClick={() => log('p')}>
        <i onClick={() => log('i')}>text</i>
      </p>,
    );
    wrap('mark', find('i'));
    translate();
    click('font font');
    expectLog('i', 'p');
  });

  it('unmounts its components after the container has been emptied', () => {
    const Probe = () => (React.useEffect(() => () => log('cleaned up'), []), (<p />));
    render([<Probe key="probe" />, 'text']);
    page.container.replaceChildren();
    tools.act(() => page.root.unmount());
    expectLog('cleaned up');
  });

  it('searches no parent when nothing was tampered with', () => {
    render(list('abc'));
    Object.defineProperty(find('p'), 'childNodes', { get: () => log('listed') });
    find('p').contains = () => log('searched');
    for (const keys of ['cxab', 'b', '']) render(list(keys));
    expectLog();
  });
});

beyondReact('text that is joined or split in place', ({ React, it, document, render, find }) => {
  const edits = {
    'normalize()': (p) => p.normalize(),
    splitText: (p) => texts(p).forEach((node) => node.splitText(1)),
    'a highlighter'(p) {
      for (const node of texts(p)) {
        const mark = document.createElement('mark');
        node.splitText(2).before(mark);
        mark.append(node.splitText(1));
      }
    },
  };
  const texts = (p) => [...p.childNodes].filter((node) => node.nodeName === '#text');
  const line = (parts) => React.createElement('p', null, ...parts);

  for (const [name, edit] of Object.entries(edits)) {
    it(`is right after ${name}, whichever part changes or goes`, () => {
      const parts = [20, ' items', ' left'];
      for (const index of parts.keys()) {
        for (const next of [3, null, <b>new</b>]) {
          render(null);
          render(line(parts));
          edit(find('p'));
          render(line(parts.with(index, next)));
          expect(find('p').textContent).to.equal(parts.with(index, next?.props?.children ?? next).join(''));
        }
      }
    });
  }
});

beyondReact('a fragment whose first node was tampered with', (tools) => {
  const { React, it, document, render, find, page } = tools;
  const Rows = ({ keys }) =>
    [...keys].map((key) => (
      <i key={key} id={key}>
        {key}
      </i>
    ));
  const app = (keys) => (
    <p>
      <b>before </b>
      <Rows keys={keys} />
      <b> after</b>
    </p>
  );
  const edits = {
    wrapped: (node) => node.parentNode.insertBefore(document.createElement('font'), node).append(node),
    removed: (node) => node.remove(),
  };
  for (const [what, edit] of Object.entries(edits)) {
    it(`puts a new first row after the earlier siblings, when the old one was ${what}`, () => {
      render(app('bc'));
      edit(find('#b'));
      render(app('abc'));
      expect(page.container.textContent).to.equal(`before ${what === 'wrapped' ? 'abc' : 'ac'} after`);
    });
  }
});
