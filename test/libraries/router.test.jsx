import { expect } from 'chai';
import { forEachBuild } from './realm';

forEachBuild('React Router', (use) => {
  it('follows links, parameters, redirects and the back button', async () => {
    const { React, router, testing, screen, user, window } = use();
    const { BrowserRouter, Link, Navigate, NavLink, Outlet, Route, Routes, useParams } = router;
    const Person = () => <h1>Person {useParams().id}</h1>;
    const layout = (
      <>
        <NavLink to="/people/1">First</NavLink>
        <Link to="/old">Old</Link>
        <Outlet />
      </>
    );
    testing.render(
      <BrowserRouter>
        <Routes>
          <Route element={layout}>
            <Route index element={<h1>Home</h1>} />
            <Route path="people/:id" element={<Person />} />
            <Route path="old" element={<Navigate to="/people/2" replace />} />
          </Route>
        </Routes>
      </BrowserRouter>,
    );

    await user.click(screen.getByText('First'));
    await screen.findByText('Person 1');
    expect(screen.getByText('First').getAttribute('aria-current')).to.equal('page');
    await user.click(screen.getByText('Old'));
    await screen.findByText('Person 2');
    window.history.back();
    await screen.findByText('Person 1');
    expect(window.location.pathname).to.equal('/people/1');
  });

  it('streams deferred data through Suspense, and shows a route’s error element', async () => {
    const { React, router, testing, screen, user, logged, window } = use();
    const { Await, Link, RouterProvider, createMemoryRouter, useLoaderData, useRouteError } = router;
    let deliver;
    const Slow = () => (
      <React.Suspense fallback="Waiting">
        <Await resolve={useLoaderData().text}>{(text) => <Link to="/broken">{text}</Link>}</Await>
      </React.Suspense>
    );
    const Broken = () => {
      throw new Error('Out of order');
    };
    const routes = [
      { path: '/', element: <Link to="/slow">Go</Link> },
      {
        path: '/slow',
        Component: Slow,
        loader: () => ({ text: new window.Promise((resolve) => (deliver = resolve)) }),
      },
      { path: '/broken', Component: Broken, ErrorBoundary: () => <h1>{useRouteError().message}</h1> },
    ];
    testing.render(<RouterProvider router={createMemoryRouter(routes)} />);

    await user.click(screen.getByText('Go'));
    await screen.findByText('Waiting');
    await testing.act(async () => deliver('Arrived'));
    await user.click(await screen.findByText('Arrived'));
    expect((await screen.findByRole('heading')).textContent).to.equal('Out of order');
    expect(logged.splice(0).join()).to.include('Out of order');
  });
});
