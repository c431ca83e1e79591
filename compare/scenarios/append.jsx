import React from 'react';

const List = ({ keys }) => (
  <ul>
    {keys.map((key) => (
      <li key={key}>{key}</li>
    ))}
  </ul>
);

export default {
  name: 'append',
  about:
    'A row is added at the end. The old rows match in step with the new ones, so this is the ' +
    'cheapest edit: look for one node created and inserted, and nothing else.',
  steps: [<List keys={['a', 'b', 'c']} />, <List keys={['a', 'b', 'c', 'd']} />],
};
