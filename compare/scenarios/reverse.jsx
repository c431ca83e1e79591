import React from 'react';

const List = ({ keys }) => (
  <ul>
    {keys.map((key) => (
      <li key={key}>{key}</li>
    ))}
  </ul>
);

export default {
  name: 'reverse',
  about:
    'Five rows are reversed. Row e stays where it is and the other four are moved after it. ' +
    'No rule could do better, so minimal moves also takes four.',
  steps: [<List keys={['a', 'b', 'c', 'd', 'e']} />, <List keys={['e', 'd', 'c', 'b', 'a']} />],
};
