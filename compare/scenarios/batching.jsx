import React from 'react';

class Counter extends React.Component {
  state = { count: 0 };

  addThree = () => {
    for (let i = 0; i < 3; i++) this.setState(({ count }) => ({ count: count + 1 }));
  };

  render() {
    return (
      <div>
        <output>{this.state.count}</output>
        <button id="now" onClick={this.addThree}>
          Add 3 now
        </button>
        <button id="later" onClick={() => Promise.resolve().then(this.addThree)}>
          Add 3 after a promise
        </button>
      </div>
    );
  }
}

const addInHandler = ({ container }) => container.querySelector('#now').click();
const addAfterPromise = ({ container }) => container.querySelector('#later').click();

export default {
  name: 'batching',
  about:
    'Three updates in a click handler make one render on both engines (step 2). After a promise, the stack ' +
    'engine is outside its transaction and renders three times, while fiber still renders once (step 3).',
  steps: [<Counter />, addInHandler, addAfterPromise],
};
