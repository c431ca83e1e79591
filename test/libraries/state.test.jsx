import { expect } from 'chai';
import { forEachBuild } from './realm';

forEachBuild('state libraries', (use) => {
  it('react-redux updates a connected list and its rows’ hooks, and never renders a row that was removed', async () => {
    const { React, redux, reactRedux, testing, screen, user } = use();
    const { Provider, connect, useDispatch, useSelector } = reactRedux;
    const store = redux.createStore((names = ['a', 'b'], { type, name }) => {
      if (type === 'add') return [...names, name];
      return type === 'remove' ? names.filter((other) => other !== name) : names;
    });
    function Row({ name }) {
      const dispatch = useDispatch();
      const label = useSelector((names) => names.find((other) => other === name).toUpperCase());
      return <button onClick={() => dispatch({ type: 'remove', name })}>{label}</button>;
    }
    const List = connect((names) => ({ names }))(({ names, dispatch }) => (
      <>
        <p>
          {names.map((name) => (
            <Row key={name} name={name} />
          ))}
        </p>
        <button onClick={() => dispatch({ type: 'add', name: 'c' })}>Add</button>
      </>
    ));
    testing.render(
      <Provider store={store}>
        <List />
      </Provider>,
    );

    await user.click(screen.getByText('Add'));
    await user.click(screen.getByText('A'));
    expect(screen.getByRole('paragraph').textContent).to.equal('BC');
    testing.act(() => void store.dispatch({ type: 'remove', name: 'c' }));
    expect(screen.getByRole('paragraph').textContent).to.equal('B');
  });

  it('zustand drives a controlled field, and leaves readers of other slices alone', async () => {
    const { React, zustand, testing, screen, user } = use();
    const useStore = zustand.create((set) => ({ text: '', count: 0, setText: (text) => set({ text }) }));
    const counts = [];
    const Field = () => {
      const { text, setText } = useStore();
      return <input value={text} onChange={(event) => setText(event.target.value.toUpperCase())} />;
    };
    const Count = () => <i>{counts.push(useStore((state) => state.count))}</i>;
    testing.render(
      <>
        <Field />
        <Count />
      </>,
    );

    await user.type(screen.getByRole('textbox'), 'abc');
    expect(screen.getByRole('textbox').value).to.equal('ABC');
    testing.act(() => useStore.setState({ count: 5 }));
    expect(counts).to.deep.equal([0, 5]);
  });
});
