import { expect } from 'chai';
import { loadReact } from '../../support/oracles.js';
import { behaviour19, defer } from '../suite.js';

behaviour19('form actions', (tools) => {
  const { React, server, window, page, it, render, settle, find, log, expectLog, Boundary } = tools;
  const text = (data) => [...data].map((entry) => entry.join('=')).join('&');
  const logData = (name) => (data) => log(`${name} ${text(data)}`);

  /** Gives whether the browser would have navigated. */
  async function submit(button = 'button') {
    let navigates;
    const last = (event) => {
      navigates = !event.defaultPrevented;
      event.preventDefault();
    };
    window.addEventListener('submit', last, { once: true });
    await settle(() => find(button).click());
    return navigates;
  }

  function Status({ id = 'status' }) {
    const { pending, data, method, action } = React.useFormStatus();
    return <p id={id}>{pending ? `${method} ${text(data)} ${action?.name}` : `idle ${data}`}</p>;
  }

  it("calls the action after onSubmit, with the fields and the submitter's value", async () => {
    render(
      <form action={logData('action')} onSubmit={(event) => (log('submit'), event.stopPropagation())}>
        <input name="action" defaultValue="x" />
        <button name="reset" value="y" />
      </form>,
    );
    await settle(() => find('button').click());
    expectLog('submit', 'action action=x&reset=y');
  });

  it("prefers a button's formAction, even outside the form", async () => {
    render(
      <>
        <form id="f" action={logData('form')}>
          <input name="a" defaultValue="1" />
          <input id="inner" type="submit" formAction={logData('inner')} />
          <button id="plain" formAction="/elsewhere" />
        </form>
        <button id="outer" form="f" formAction={logData('outer')} />
      </>,
    );
    expect([await submit('#inner'), await submit('#outer'), await submit('#plain')]).to.eql([
      false,
      false,
      true,
    ]);
    expectLog('inner a=1', 'outer a=1');
  });

  it('follows an action that changes between a function and an address', async () => {
    for (const action of ['/a', logData('one'), logData('two'), '/b', undefined]) {
      render(
        <form action={action}>
          <button />
        </form>,
      );
      const isFunction = typeof action === 'function';
      expect(await submit()).to.equal(!isFunction);
      if (isFunction) expect(find('form').getAttribute('action')).to.match(/^javascript:throw/);
      else expect(find('form').getAttribute('action')).to.equal(action ?? null);
    }
    expectLog('one ', 'two ');
  });

  it('skips the action when onSubmit prevents it, but is pending for a transition made there', async () => {
    const { promise, resolve } = defer();
    let work = null;
    const onSubmit = (event) => {
      event.preventDefault();
      if (work) React.startTransition(work);
    };
    const save = () => log('action');
    render(
      <form action={save} onSubmit={onSubmit}>
        <input name="a" />
        <button />
        <Status />
      </form>,
    );
    find('input').value = 'typed';
    await submit();
    expect(find('p').textContent).to.equal('idle null');
    work = () => promise;
    await submit();
    expect(find('p').textContent).to.equal('get a=typed save');
    await settle(resolve);
    expect([find('p').textContent, find('input').value]).to.eql(['idle null', 'typed']);
    expectLog();
  });

  it('gives the status to components in the form, through portals and as they mount', async () => {
    const { promise, resolve } = defer();
    const save = () => promise;
    const elsewhere = tools.addContainer();
    const Deep = React.memo(() => React.createPortal(<Status id="portal" />, elsewhere));
    const tree = (late) => (
      <>
        <form action={save}>
          <button name="b" value="1" />
          <Deep />
          {late && <Status id="late" />}
        </form>
        <Status id="outside" />
      </>
    );
    const read = () => ['#portal', '#late', '#outside'].map((id) => find(id).textContent);
    render(tree(false));
    await submit();
    await settle(() => page.root.render(tree(true)));
    expect(read()).to.eql(['get b=1 save', 'get b=1 save', 'idle null']);
    await settle(resolve);
    expect(read()).to.eql(['idle null', 'idle null', 'idle null']);
  });

  it('resets uncontrolled fields to their new defaults when the action ends', async () => {
    const { promise, resolve } = defer();
    function Form() {
      const [saved, save] = React.useActionState((_, data) => promise.then(() => data.get('a') + '!'), '');
      return (
        <form action={save} onReset={() => log('reset')}>
          <input name="a" defaultValue={saved} />
          <input id="controlled" value="kept" onChange={() => {}} />
          <button />
        </form>
      );
    }
    render(<Form />);
    find('input').value = 'typed';
    await submit();
    expect(find('input').value).to.equal('typed');
    await settle(resolve);
    expect([find('input').value, find('#controlled').value]).to.eql(['typed!', 'kept']);
    expectLog();
  });

  it("resets through the form's own method, before the effects of the result", async () => {
    function Form() {
      const [result, save] = React.useActionState(async () => 'saved', null);
      React.useLayoutEffect(() => void (result && log('layout effect')), [result]);
      React.useEffect(() => void (result && log('effect')), [result]);
      return (
        <form action={save}>
          <button />
        </form>
      );
    }
    render(<Form />);
    find('form').reset = () => log('reset');
    await submit();
    expectLog('reset', 'layout effect', 'effect');
  });

  for (const [place, wrap] of [
    ['alone', (form) => form],
    ['with its parent', (form) => <div>{form}</div>],
  ]) {
    it(`ends an action whose form has been removed ${place}`, async () => {
      const { promise, resolve } = defer();
      function Dialog({ isOpen }) {
        const [result, save, isPending] = React.useActionState(() => promise, 'none');
        const form = (
          <form action={save}>
            <button />
          </form>
        );
        return (
          <>
            <p>{`${result} ${isPending}`}</p>
            {isOpen && wrap(form)}
          </>
        );
      }
      render(<Dialog isOpen />);
      await submit();
      render(<Dialog />);
      expect(find('p').textContent).to.equal('none true');
      await settle(() => resolve('saved'));
      expect(find('p').textContent).to.equal('saved false');
    });
  }

  it('resets a form on request, and refuses what is not one of its forms', async () => {
    const { promise, resolve } = defer();
    render(
      <form>
        <input />
      </form>,
    );
    find('input').value = 'typed';
    await settle(() => React.startTransition(() => (React.requestFormReset(find('form')), promise)));
    expect(find('input').value).to.equal('typed');
    await settle(resolve);
    expect(find('input').value).to.equal('');
    for (const node of [find('input'), tools.document.createElement('form')])
      expect(() => React.requestFormReset(node)).to.throw(/form/);
  });

  it("gives an action's error to the boundary above the form", async () => {
    render(
      <Boundary name="above">
        <form action={() => Promise.reject(new Error('refused'))}>
          <Boundary name="inside">
            <button />
          </Boundary>
        </form>
      </Boundary>,
    );
    await submit();
    tools.expectHtml('above: refused');
  });

  const createForm = ({ useActionState, useOptimistic, useFormStatus, useTransition, Suspense }) =>
    function Form() {
      const [count, add, isPending] = useActionState((state) => state + 1, 0);
      const values = [
        count,
        isPending,
        useOptimistic('real')[0],
        useFormStatus().pending,
        useTransition()[0],
      ];
      return (
        <Suspense>
          <form action={add}>
            <button formAction={add}>{values.join()}</button>
          </form>
        </Suspense>
      );
    };

  for (const writer of ['its own', "React's"]) {
    it(`hydrates ${writer} markup, in which the form cannot navigate`, async () => {
      const other = writer === 'its own' ? { ...React, server } : loadReact('19.2', window);
      page.container.innerHTML = other.server.renderToString(React.createElement(createForm(other)));
      const button = find('button');
      expect(button.textContent).to.equal('0,false,real,false,false');
      expect(find('form').getAttribute('action')).to.match(/^javascript:throw/);
      expect(button.getAttribute('formaction')).to.match(/^javascript:throw/);

      const Form = createForm(React);
      await settle(() => tools.hydrateRoot(page.container, <Form />, { onRecoverableError: log }));
      expect(await submit()).to.equal(false);
      expect(button.textContent).to.equal('1,false,real,false,false');
      expectLog();
    });
  }
});
