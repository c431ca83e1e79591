import React from 'react';

const Nothing = () => null;

const Greeting = ({ name }) => (
  <p>
    Hello, {name}
    <Nothing />
  </p>
);

export default {
  name: 'text-markers',
  about:
    'The stack engine puts two comments round each text that has siblings, and leaves one where a component ' +
    'renders null, so that it can find those places again. Fiber needs none. Compare how many nodes each ' +
    'creates in step 1, and see the comments go in and out in steps 3 and 4. They are left out of the comparison.',
  steps: [
    <Greeting name="world" />,
    <Greeting name="reader" />,
    <Greeting name={null} />,
    <Greeting name="again" />,
  ],
};
