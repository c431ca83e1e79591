import { expect } from 'chai';
import { forEachBuild } from './realm';

forEachBuild('Testing Library', (use) => {
  it('runs a hook with its effects, through rerender and unmount', () => {
    const { React, testing } = use();
    const calls = [];
    function useCount(name) {
      React.useEffect(() => {
        calls.push(`start ${name}`);
        return () => void calls.push(`stop ${name}`);
      }, [name]);
      return React.useState(0);
    }
    const { result, rerender, unmount } = testing.renderHook(useCount, { initialProps: 'a' });

    testing.act(() => result.current[1](3));
    rerender('b');
    expect(result.current[0]).to.equal(3);
    unmount();
    expect(calls.join()).to.equal('start a,stop a,start b,stop b');
  });

  it('fills in a form by events and as a user, and waits for the answer', async () => {
    const { React, testing, screen, user } = use();
    function Form() {
      const [values, setValues] = React.useState({ name: '', size: 's', gift: false });
      const [answer, setAnswer] = React.useState(null);
      const field = (name, key = 'value') => ({
        [key]: values[name],
        onChange: ({ target }) => setValues({ ...values, [name]: target[key] }),
      });
      function submit(event) {
        event.preventDefault();
        setTimeout(() => setAnswer(Object.values(values).join()));
      }
      return (
        <form onSubmit={submit}>
          <input {...field('name')} />
          <select {...field('size')}>
            <option>s</option>
            <option>m</option>
          </select>
          <input type="checkbox" {...field('gift', 'checked')} />
          <button />
          {answer && <output>{answer}</output>}
        </form>
      );
    }
    testing.render(
      <React.StrictMode>
        <Form />
      </React.StrictMode>,
    );

    testing.fireEvent.change(screen.getByRole('textbox'), { target: { value: 'te' } });
    await user.selectOptions(screen.getByRole('combobox'), 'm');
    await user.click(screen.getByRole('checkbox'));
    await user.type(screen.getByRole('textbox'), 'a{Enter}');
    expect((await screen.findByRole('status')).textContent).to.equal('tea,m,true');
  });
});
