import React from 'react';

const List = ({ keys }) => (
  <ul>
    {keys.map((key) => (
      <li key={key}>{key}</li>
    ))}
  </ul>
);

export default {
  name: 'swap',
  about:
    'Rows b and d change places. Once d is kept, b and c, which used to come before it, have to move. ' +
    'Look at the changes to the page: c is moved, although its position is the same.',
  steps: [<List keys={['a', 'b', 'c', 'd', 'e']} />, <List keys={['a', 'd', 'c', 'b', 'e']} />],
};
