import React from 'react';

const style = {};

function Swatch({ color }) {
  style.color = color; // The mistake: every render passes the same object.
  return <p style={style}>{`I should be ${color}`}</p>;
}

export default {
  name: 'mutated-style',
  about:
    'A component changes its style object in place. The stack engine compares the object with a copy that it ' +
    'kept, and finds the new colour. Fiber compares the old props with the new, sees one and the same object, ' +
    'and writes no style.',
  differs: 'The stack engine keeps a copy of each style object and sees the change. Fiber does not.',
  steps: [<Swatch color="red" />, <Swatch color="blue" />],
};
