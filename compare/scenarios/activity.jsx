import React, { Activity, useEffect, useState } from 'react';

function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => () => {}, []);
  return <button onClick={() => setCount(count + 1)}>{`Count: ${count}`}</button>;
}

const Tab = ({ mode }) => (
  <Activity mode={mode}>
    <Counter />
  </Activity>
);

const click = ({ container }) => container.querySelector('button').click();

export default {
  name: 'activity',
  about:
    'A counter is hidden and shown again. It keeps its state and its node, which only gets a style. Its effect ' +
    'is cleaned up in step 3, and runs again in step 4.',
  level: 19,
  steps: [<Tab mode="visible" />, click, <Tab mode="hidden" />, <Tab mode="visible" />],
};
