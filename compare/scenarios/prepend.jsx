import React from 'react';

const List = ({ keys }) => (
  <ul>
    {keys.map((key) => (
      <li key={key}>{key}</li>
    ))}
  </ul>
);

export default {
  name: 'prepend',
  about:
    'A row is added at the front. Every old row has a new position, but the keys show that their order ' +
    'is unchanged: look for one insertion and no moves.',
  steps: [<List keys={['a', 'b', 'c']} />, <List keys={['z', 'a', 'b', 'c']} />],
};
