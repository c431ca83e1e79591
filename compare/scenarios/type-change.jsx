import React from 'react';

class Clock extends React.Component {
  componentDidMount() {}
  componentWillUnmount() {}

  render() {
    return <time>12:00</time>;
  }
}

const Page = ({ tag: Tag }) => (
  <main>
    <Tag>
      <Clock />
    </Tag>
  </main>
);

export default {
  name: 'type-change',
  about:
    'A <section> becomes an <aside>, with the same Clock inside. Neither engine looks into an element whose ' +
    'type has changed, so the Clock is unmounted and built again. Look at when componentWillUnmount runs.',
  steps: [<Page tag="section" />, <Page tag="aside" />],
};
