import React, { useState } from 'react';

const Score = ({ team, points }) => <li>{`${team}: ${points}`}</li>;

function Board() {
  const [round, setRound] = useState(1);
  return (
    <div>
      <ul>
        <Score team="Owls" points={round * 3} />
        <Score team="Foxes" points={round * 2} />
        <Score team="Hares" points={round * 5} />
      </ul>
      <button onClick={() => setRound(round + 1)}>Next round</button>
    </div>
  );
}

const click = ({ container }) => container.querySelector('button').click();

export default {
  name: 'first-look',
  about:
    'A click changes three scores. Watch the page: the stack engine writes each score as it reaches it, ' +
    'while fiber saves all three for its commit.',
  steps: [<Board />, click],
};
