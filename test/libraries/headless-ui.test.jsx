import { expect } from 'chai';
import { forEachBuild } from './realm';

forEachBuild('Headless UI', (use) => {
  it('opens a dialog in a portal, moves the focus in, and gives it back on Escape', async () => {
    const { React, headless, testing, screen, user, window } = use();
    const { Dialog, DialogPanel, DialogTitle } = headless;
    function App() {
      const [open, setOpen] = React.useState(false);
      return (
        <>
          <button onClick={() => setOpen(true)}>Open</button>
          <Dialog open={open} onClose={setOpen}>
            <DialogPanel>
              <DialogTitle>Settings</DialogTitle>
              <input data-autofocus />
            </DialogPanel>
          </Dialog>
        </>
      );
    }
    const { container } = testing.render(<App />);
    // Compared here, because printing a node for each failed try would walk the renderer's whole tree.
    const focusGoesTo = (node) =>
      testing.waitFor(() => expect(window.document.activeElement === node).to.equal(true));

    await user.click(screen.getByText('Open'));
    expect(container.contains(await screen.findByRole('dialog', { name: 'Settings' }))).to.equal(false);
    await focusGoesTo(screen.getByRole('textbox'));
    await user.keyboard('{Escape}');
    await focusGoesTo(screen.getByText('Open'));
    expect(screen.queryAllByRole('dialog').length).to.equal(0);
  });

  it('filters a combobox while typing, and picks an option by keyboard', async () => {
    const { React, headless, testing, screen, user } = use();
    const { Combobox, ComboboxInput, ComboboxOption, ComboboxOptions } = headless;
    function App() {
      const [query, setQuery] = React.useState('');
      const fruits = ['apple', 'peach', 'pear'].filter((fruit) => fruit.startsWith(query));
      return (
        <Combobox defaultValue="">
          <ComboboxInput onChange={(event) => setQuery(event.target.value)} />
          <ComboboxOptions>
            {fruits.map((fruit) => (
              <ComboboxOption key={fruit} value={fruit}>
                {fruit}
              </ComboboxOption>
            ))}
          </ComboboxOptions>
        </Combobox>
      );
    }
    testing.render(<App />);

    await user.type(screen.getByRole('combobox'), 'pe');
    expect(
      screen
        .getAllByRole('option')
        .map((option) => option.textContent)
        .join(),
    ).to.equal('peach,pear');
    await user.keyboard('{ArrowDown}{Enter}');
    await testing.waitFor(() => expect(screen.getByRole('combobox').value).to.equal('pear'));
  });
});
