import React from 'react';

export default {
  name: 'styles',
  about:
    'Styles are added, changed and removed. Each step has a new style object, yet only the keys that differ ' +
    'are written. A number gets "px", unless its property has no unit, like opacity.',
  steps: [
    <p style={{ color: 'teal' }}>Hello</p>,
    <p style={{ color: 'teal', fontSize: 20, opacity: 0.5 }}>Hello</p>,
    <p style={{ color: 'tomato', fontSize: 20, opacity: 0.5 }}>Hello</p>,
    <p style={{ color: 'tomato' }}>Hello</p>,
  ],
};
