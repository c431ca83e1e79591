import React, { useActionState, useOptimistic } from 'react';

let answer;
const request = new Promise((resolve) => (answer = resolve));

function Likes() {
  const [likes, like, isPending] = useActionState(async (count) => {
    guess(count + 1);
    return await request;
  }, 0);
  const [shown, guess] = useOptimistic(likes);
  return (
    <form action={like}>
      <button disabled={isPending}>Like</button>
      <p>{`${shown} likes`}</p>
    </form>
  );
}

const clickLike = ({ container }) => container.querySelector('button').click();
const serverAnswers = () => answer(5);

export default {
  name: 'optimistic-action',
  about:
    'A form runs an async action. The guess of one like shows at once, and lasts until the server answers ' +
    'with five. On both engines, the answer replaces the guess and enables the button in one update.',
  level: 19,
  steps: [<Likes />, clickLike, serverAnswers],
};
