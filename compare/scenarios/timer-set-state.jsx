import React from 'react';

class Counter extends React.Component {
  state = { count: 0 };

  addTwoLater = () => {
    setTimeout(() => {
      this.setState({ count: this.state.count + 1 });
      this.setState({ count: this.state.count + 1 });
    });
  };

  render() {
    return <button onClick={this.addTwoLater}>{`Count: ${this.state.count}`}</button>;
  }
}

async function clickAndWait({ container }) {
  container.querySelector('button').click();
  await new Promise((resolve) => setTimeout(resolve));
}

export default {
  name: 'timer-set-state',
  about:
    'A timer adds one to this.state.count, twice. Outside an event handler the stack engine applies each ' +
    'setState before it returns. Fiber batches the two, so the second still reads the old count. ' +
    'With setState((state) => …) both would reach 2.',
  differs:
    'In a timer, the stack engine applies setState at once and counts to 2. Fiber batches, and counts to 1.',
  steps: [<Counter />, clickAndWait],
};
