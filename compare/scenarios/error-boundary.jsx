import React from 'react';

class Boundary extends React.Component {
  state = { error: null };

  static getDerivedStateFromError(error) {
    return { error };
  }

  componentDidCatch() {}

  render() {
    return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
  }
}

function Price({ amount }) {
  if (amount === undefined) throw new Error('This item has no price.');
  return <b>{amount.toFixed(2)}</b>;
}

const Item = ({ title, amount }) => (
  <Boundary>
    <article>
      <h2>{title}</h2>
      <Price amount={amount} />
    </article>
  </Boundary>
);

export default {
  name: 'error-boundary',
  about:
    'Price throws halfway through an update, and the boundary shows a message instead. Look at the changes to ' +
    'the page in step 2: the stack engine has already written the new title when the error comes. Fiber has ' +
    'touched nothing, so it can try the render once more before it commits the message.',
  steps: [<Item title="Tea" amount={3} />, <Item title="Cake" />],
};
