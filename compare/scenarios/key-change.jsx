import React from 'react';

class Editor extends React.Component {
  state = { openedWith: this.props.file };

  componentDidMount() {}
  componentDidUpdate() {}
  componentWillUnmount() {}

  render() {
    return <p>{`${this.props.file}, opened as ${this.state.openedWith}`}</p>;
  }
}

const Pane = ({ editorKey, file }) => (
  <div>
    <Editor key={editorKey} file={file} />
  </div>
);

export default {
  name: 'key-change',
  about:
    'In step 2 the key stays, so the Editor is updated and keeps its state. In step 3 only the key changes: ' +
    'the Editor is unmounted, and a new one starts with fresh state and a new DOM node.',
  steps: [
    <Pane editorKey="1" file="a.txt" />,
    <Pane editorKey="1" file="b.txt" />,
    <Pane editorKey="2" file="b.txt" />,
  ],
};
