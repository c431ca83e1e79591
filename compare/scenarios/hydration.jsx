import React, { useEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

function Likes() {
  const [likes, setLikes] = useState(0);
  useEffect(() => {}, []); // Marks the end of hydration among the lifecycle calls.
  return <button onClick={() => setLikes(likes + 1)}>{`${likes} likes`}</button>;
}

function receiveHtml({ container }) {
  container.innerHTML = `<main>${renderToString(<Likes />)}</main>`;
}
const hydrate = ({ container }) => void hydrateRoot(container.firstChild, <Likes />);
const click = ({ container }) => container.querySelector('button').click();

export default {
  name: 'hydration',
  about:
    'A server’s HTML is put on the page, and then hydrated. In step 2 the component renders, but no element is ' +
    'made: both engines adopt the button that is there. In step 3 it answers a click.',
  steps: [receiveHtml, hydrate, click],
};
