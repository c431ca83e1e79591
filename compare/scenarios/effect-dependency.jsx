import React, { useEffect, useState } from 'react';

function Chat() {
  const [room, setRoom] = useState('garden');
  const [waves, setWaves] = useState(0);
  // Stands for joining a room, and leaving it. It is the order of the calls that matters.
  useEffect(() => () => {}, [room]);
  return (
    <div>
      <h2>{room}</h2>
      <button id="move" onClick={() => setRoom('kitchen')}>
        Go to the kitchen
      </button>
      <button id="wave" onClick={() => setWaves(waves + 1)}>{`Waves: ${waves}`}</button>
    </div>
  );
}

const changeRoom = ({ container }) => container.querySelector('#move').click();
const wave = ({ container }) => container.querySelector('#wave').click();

export default {
  name: 'effect-dependency',
  about:
    'An effect depends on one of two states. In step 2 that one changes: the page is updated, the old effect is ' +
    'cleaned up, and the new one runs. In step 3 the other changes, and the effect is left alone.',
  steps: [<Chat />, changeRoom, wave],
};
