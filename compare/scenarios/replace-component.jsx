import React from 'react';

// The methods are empty because it is their order that matters.
class Screen extends React.Component {
  componentWillMount() {}
  componentDidMount() {}
  componentWillUnmount() {}
}

class Login extends Screen {
  render() {
    return <p>Please log in</p>;
  }
}

class Inbox extends Screen {
  render() {
    return <p>No new mail</p>;
  }
}

const App = ({ loggedIn }) => <main>{loggedIn ? <Inbox /> : <Login />}</main>;

export default {
  name: 'replace-component',
  about:
    'One component replaces another. The stack engine unmounts the old one before componentWillMount of the ' +
    'new. Fiber renders the new one first, and unmounts the old only when it commits. Code that subscribes in ' +
    'componentWillMount and unsubscribes in componentWillUnmount can break on this.',
  steps: [<App loggedIn={false} />, <App loggedIn />],
};
