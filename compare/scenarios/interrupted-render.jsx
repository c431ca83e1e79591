import React, { memo, startTransition, useLayoutEffect, useState } from 'react';

let search;
let onRowRendered = () => {};

// Each row takes longer than one of fiber's 5 ms slices, so fiber yields after every row.
function Row({ text }) {
  const end = performance.now() + 8;
  while (performance.now() < end);
  onRowRendered();
  return <li>{text}</li>;
}

const Results = memo(function Results({ query }) {
  return (
    <ul>
      {[1, 2, 3].map((n) => (
        <Row key={n} text={`${query} ${n}`} />
      ))}
    </ul>
  );
});

function Likes() {
  const [likes, setLikes] = useState(0);
  useLayoutEffect(() => {}); // Marks each commit among the lifecycle calls.
  return <button onClick={() => setLikes(likes + 1)}>{`${likes} likes`}</button>;
}

function App() {
  const [query, setQuery] = useState('cats');
  search = setQuery;
  return (
    <main>
      <Likes />
      <Results query={query} />
    </main>
  );
}

async function clickDuringTransition({ container }) {
  const firstRow = new Promise((resolve) => (onRowRendered = resolve));
  startTransition(() => search('dogs'));
  await firstRow; // Goes on as soon as the engine lets go of the thread.
  container.querySelector('button').click();
}

export default {
  name: 'interrupted-render',
  about:
    'A click comes while a slow transition is rendering. The stack engine cannot stop, so the click waits for all ' +
    'three rows. Fiber yields after the first row, commits the click, and starts the transition again. Look at ' +
    'the order of the changes to the page, and at the Row that fiber renders in vain.',
  steps: [<App />, clickDuringTransition],
};
