import React, { Suspense, use } from 'react';

let deliver;
const download = new Promise((resolve) => (deliver = resolve));

const Greeting = () => <p>{`Hello, ${use(download)}`}</p>;
const Footer = () => <footer>Help</footer>;

const App = () => (
  <Suspense fallback={<p>Loading…</p>}>
    <Greeting />
    <Footer />
  </Suspense>
);

const finishDownload = () => deliver('world');

export default {
  name: 'use',
  about:
    'A component reads a promise that is still pending, so both engines show the fallback. Fiber commits it ' +
    'first, and only then tries the sibling. When the promise resolves, the component renders again.',
  level: 19,
  steps: [<App />, finishDownload],
};
