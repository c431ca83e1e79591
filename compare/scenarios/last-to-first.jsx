import React from 'react';

const List = ({ keys }) => (
  <ul>
    {keys.map((key) => (
      <li key={key}>{key}</li>
    ))}
  </ul>
);

export default {
  name: 'last-to-first',
  about:
    'The last row goes to the front. Both engines only ever move rows forward, as React does, so e stays ' +
    'and the other four move. With minimal moves, only e does.',
  steps: [<List keys={['a', 'b', 'c', 'd', 'e']} />, <List keys={['e', 'a', 'b', 'c', 'd']} />],
};
