import { expect } from 'chai';
import { forEachBuild } from './realm';

forEachBuild('styling libraries', (use) => {
  it('Emotion restyles on a theme change, forwards refs, and removes its global styles', async () => {
    const { React, emotion, styled, testing, screen, user, window } = use();
    const Button = styled.button(({ theme }) => ({ width: theme.width }));
    const ref = React.createRef();
    function App() {
      const [width, setWidth] = React.useState(10);
      return (
        <emotion.ThemeProvider theme={{ width }}>
          {width === 10 && <emotion.Global styles={{ body: { height: 7 } }} />}
          <Button ref={ref} onClick={() => setWidth(20)} />
          {emotion.jsx('p', { css: (theme) => ({ height: theme.width }) })}
        </emotion.ThemeProvider>
      );
    }
    testing.render(<App />);
    const sizes = () => [
      window.getComputedStyle(ref.current).width,
      window.getComputedStyle(screen.getByRole('paragraph')).height,
      window.getComputedStyle(window.document.body).height === '7px',
    ];

    expect(sizes()).to.deep.equal(['10px', '10px', true]);
    await user.click(screen.getByRole('button'));
    expect(sizes()).to.deep.equal(['20px', '20px', false]);
  });

  it('react-transition-group takes a row through entering and leaving', async () => {
    const { React, transitions, testing, screen, user } = use();
    const { CSSTransition, TransitionGroup } = transitions;
    const ref = React.createRef();
    const exited = [];
    let finish;
    function App() {
      const [shown, toggle] = React.useReducer((was) => !was, false);
      return (
        <>
          <button onClick={toggle} />
          <TransitionGroup component="ul">
            {shown && (
              <CSSTransition
                key="a"
                nodeRef={ref}
                classNames="fade"
                unmountOnExit
                onExited={() => exited.push(ref.current?.localName)}
                addEndListener={(done) => (finish = done)}
              >
                <li ref={ref} />
              </CSSTransition>
            )}
          </TransitionGroup>
        </>
      );
    }
    testing.render(<App />);

    await user.click(screen.getByRole('button'));
    expect(ref.current.className).to.equal('fade-enter fade-enter-active');
    testing.act(() => finish());
    expect(ref.current.className).to.equal('fade-enter-done');
    await user.click(screen.getByRole('button'));
    expect(ref.current.className).to.equal('fade-exit fade-exit-active');
    testing.act(() => finish());
    expect(screen.getByRole('list').children).to.have.length(0);
    // Libraries built on this one release a scroll lock here, but only if the node is still there.
    expect(exited).to.deep.equal(['li']);
  });
});
