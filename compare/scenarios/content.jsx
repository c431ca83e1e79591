import React from 'react';

export default {
  name: 'content',
  about:
    'One element holds text, then children, then raw HTML, then nothing. The <div> itself is kept throughout. ' +
    'Look at how the old kind of content is cleared before the new kind goes in.',
  steps: [
    <div>plain text</div>,
    <div>
      <b>two</b>
      <i>children</i>
    </div>,
    <div dangerouslySetInnerHTML={{ __html: '<u>raw HTML</u>' }} />,
    <div />,
  ],
};
