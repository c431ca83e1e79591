import React from 'react';

const Form = ({ invalid }) => (
  <form>
    {invalid && <p>Enter a name.</p>}
    <input placeholder="Name" />
    <button type="button">Save</button>
  </form>
);

export default {
  name: 'holes',
  about:
    '`invalid && <p>` is false at first. False renders nothing but keeps its position, so the input is always ' +
    'the second child. Look for one insertion and one removal, with the input and the button left alone.',
  steps: [<Form invalid={false} />, <Form invalid />, <Form invalid={false} />],
};
