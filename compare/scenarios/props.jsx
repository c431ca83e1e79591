import React from 'react';

export default {
  name: 'props',
  about:
    'One link gains, changes and loses attributes. Look at the changes to the page: the element is made once, ' +
    'and after that only the attributes that differ are touched.',
  steps: [
    <a href="/inbox">Inbox</a>,
    <a href="/inbox" className="unread" title="3 new">
      Inbox
    </a>,
    <a href="/inbox" className="unread" title="4 new">
      Inbox
    </a>,
    <a href="/inbox" title={null}>
      Inbox
    </a>,
  ],
};
