import React, { Suspense, lazy, useState, useTransition } from 'react';

let deliver;
const download = new Promise((resolve) => (deliver = resolve));

const Home = () => <p>Home</p>;
const Photos = () => <p>Photos</p>;
const LazyPhotos = lazy(() => download);

function App() {
  const [page, setPage] = useState('home');
  const [isPending, startTransition] = useTransition();
  return (
    <main>
      <button disabled={isPending} onClick={() => startTransition(() => setPage('photos'))}>
        Open photos
      </button>
      <Suspense fallback={<p>Loading…</p>}>{page === 'home' ? <Home /> : <LazyPhotos />}</Suspense>
    </main>
  );
}

const openPhotos = ({ container }) => container.querySelector('button').click();
const finishDownload = () => deliver({ default: Photos });

export default {
  name: 'suspense',
  about:
    'A transition opens a page whose code has not arrived. Fiber renders it aside, finds that it has to wait, and ' +
    'leaves the old page up. The stack engine writes as it goes and cannot turn back, so it shows the fallback. ' +
    'Once the code arrives in step 3, they agree again.',
  differs: 'While the transition waits, fiber keeps the old page and the stack engine shows the fallback.',
  steps: [<App />, openPhotos, finishDownload],
};
