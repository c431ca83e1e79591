import React, { createContext, memo, useContext } from 'react';

const Theme = createContext('light');

const Swatch = () => <b>{useContext(Theme)}</b>;
const Footer = () => <footer>Help</footer>;

const Toolbar = memo(function Toolbar() {
  return (
    <nav>
      <Swatch />
    </nav>
  );
});

const App = ({ theme }) => (
  <Theme.Provider value={theme}>
    <Toolbar />
    <Footer />
  </Theme.Provider>
);

export default {
  name: 'context-past-memo',
  about:
    'A context changes, and its reader is inside a memo component that does not render. Fiber goes through ' +
    'that component to the reader. The stack engine stops at it, and comes back for the reader after Footer.',
  steps: [<App theme="light" />, <App theme="dark" />],
};
