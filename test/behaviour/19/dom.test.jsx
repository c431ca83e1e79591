import { expect } from 'chai';
import { behaviour19 } from '../suite.js';

behaviour19("React 19's DOM", (tools) => {
  const { React, server, window, page, it, render, act, find, log, expectLog, expectHtml } = tools;
  const markup = (element) => server.renderToStaticMarkup(element);
  const fire = (selector, type, bubbles, fields) =>
    act(() => find(selector).dispatchEvent(Object.assign(new window.Event(type, { bubbles }), fields)));

  window.customElements.define(
    'x-chart',
    class extends window.HTMLElement {
      points = 'unset';
    },
  );

  it("sets a custom element's properties, and attributes for the rest", () => {
    const points = [1, 2];
    render(<x-chart points={points} className="c" wide narrow={false} size={2} textContent="no" />);
    expectHtml('<x-chart class="c" wide="" size="2"></x-chart>');
    expect(find('x-chart').points).to.equal(points);
    render(<x-chart points={null} className="d" wide={false} />);
    expectHtml('<x-chart class="d"></x-chart>');
    expect(find('x-chart').points).to.equal(null);
    render(<x-chart points={1} />);
    render(<x-chart />);
    expect(find('x-chart').points).to.equal(undefined);
  });

  it("listens for a custom element's own events, by their exact names", () => {
    const fireAll = () => ['my-pick', 'Pick', 'pick'].forEach((type) => fire('i', type, true));
    const chart = (props) => (
      <x-chart {...props}>
        <i />
      </x-chart>
    );
    render(chart({ 'onmy-pick': () => log('first'), onPickCapture: (event) => log(event.eventPhase) }));
    fireAll();
    expectLog('first', window.Event.CAPTURING_PHASE);
    render(chart({ 'onmy-pick': () => log('second') }));
    fireAll();
    expectLog('second');
    expectHtml('<x-chart><i></i></x-chart>');
  });

  it("calls onChange for a custom element's change event", () => {
    render(
      <form onChange={({ target }) => log(`form ${target.id}`)}>
        <x-chart id="a" onChange={() => log('own')} />
        <x-chart id="b" />
        <p id="c" onChange={() => log('plain')} />
      </form>,
    );
    for (const id of 'abc') for (const type of ['input', 'change']) fire(`#${id}`, type, true);
    expectLog('own', 'form a', 'form b');
  });

  it("writes only a custom element's plain values as markup", () => {
    expect(markup(<x-chart className="c" a b={false} c={1} d={{}} onpick={() => {}} />)).to.equal(
      '<x-chart class="c" a="" c="1"></x-chart>',
    );
    expect(markup(<button is="x-button" className="c" disabled={false} />)).to.equal(
      '<button is="x-button" class="c"></button>',
    );
  });

  if (!tools.real) {
    it('gives a hydrated custom element what the markup could not hold', () => {
      const chart = <x-chart points={[1]} onpick={() => log('pick')} style={{ top: 0 }} />;
      page.container.innerHTML = server.renderToString(chart);
      act(() => tools.hydrateRoot(page.container, chart));
      fire('x-chart', 'pick');
      expectLog('pick');
      expect(find('x-chart').points).to.eql([1]);
    });
  }

  it('knows the newer attributes and styles', () => {
    const element = (
      <p inert popover="auto" style={{ scale: 2 }}>
        <button popoverTarget="a" popoverTargetAction="show" inert={false} />
        <svg transformOrigin="1 1" />
      </p>
    );
    expect(markup(element)).to.equal(
      '<p inert="" popover="auto" style="scale:2"><button popoverTarget="a" popoverTargetAction="show"></button>' +
        '<svg transform-origin="1 1"></svg></p>',
    );
    render(React.cloneElement(element, { style: null }));
    expectHtml(
      '<p inert="" popover="auto"><button popovertarget="a" popovertargetaction="show"></button>' +
        '<svg transform-origin="1 1"></svg></p>',
    );
  });

  it('leaves out an empty address, except on a link', () => {
    const all = (url) => [
      <iframe key="1" src={url} />,
      <a key="2" href={url} />,
      <object key="3" data={url} />,
    ];
    const html = '<iframe></iframe><a href=""></a><object></object>';
    render(all('about:blank'));
    render(all(''));
    expectHtml(html);
    expect(markup(all(''))).to.equal(html);
    tools.takeWarnings();
  });

  it("orders and spells a form's attributes as React 19 does", () => {
    const form = (
      <form method="post" action="/a" noValidate>
        <input type="checkbox" name="n" value="v" checked readOnly />
      </form>
    );
    expect(markup(form)).to.equal(
      '<form noValidate="" action="/a" method="post">' +
        '<input type="checkbox" readOnly="" name="n" checked="" value="v"/></form>',
    );
    render(form);
    expectHtml('<input readonly="" type="checkbox" value="v" checked="" name="n">', find('form'));
  });

  it("takes a field's default away with its prop", () => {
    const fields = (text) => [
      <input key="1" defaultValue={text} />,
      <textarea key="2" defaultValue={text} />,
    ];
    for (const text of [undefined, 'a', undefined]) {
      render(fields(text));
      expectHtml(text ? '<input value="a"><textarea>a</textarea>' : '<input><textarea></textarea>');
    }
  });

  it('tells the ancestors of a popover or a dialog that it toggles', () => {
    const note = (event) => log(`${event.type} ${event.oldState} ${event.newState}`);
    render(
      <div onToggle={note} onBeforeToggle={note}>
        <p popover="auto" />
        <dialog />
      </div>,
    );
    for (const selector of ['p', 'dialog']) {
      for (const type of ['beforetoggle', 'toggle'])
        fire(selector, type, false, { oldState: 'closed', newState: 'open' });
      expectLog('beforetoggle closed open', 'toggle closed open');
    }
  });

  it('bubbles the transition events, but not the end of a scroll', () => {
    const note = (event) => log(`${event.type} ${event.currentTarget.localName}`);
    const on = {
      onScrollEnd: note,
      onTransitionRun: note,
      onTransitionStart: note,
      onTransitionCancel: note,
    };
    render(
      <div {...on}>
        <p {...on} />
      </div>,
    );
    fire('p', 'scrollend');
    expectLog('scrollend p');
    for (const type of ['transitionrun', 'transitionstart', 'transitioncancel']) {
      fire('p', type, true);
      expectLog(`${type} p`, `${type} div`);
    }
  });
});
