/** The apps in fixtures/ are sound. Each bug is one replacement in one of their files. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const BUGS = {
  stateRead: {
    file: 'notes/notes.js',
    sound: 'status: notes.length',
    broken: 'status: this.state.notes.length',
    gestures: 3,
    cause: 'state-read',
    line: 'status: this.state.notes.length',
  },
  missingRef: {
    file: 'notes/notes.js',
    sound: ', () => this.field.focus());',
    broken: ');\n      this.field.focus();',
    gestures: 4,
    cause: 'batching',
    line: 'isEditing: true',
  },
  mountOrder: {
    file: 'tracker/src/Settings.js',
    sound: 'componentDidMount() {\n    toolbar.save = () => `Alerts',
    broken: 'componentWillMount() {\n    toolbar.save = () => `Alerts',
    gestures: 3,
    cause: 'mount-order',
    line: 'componentWillMount',
  },
  propsAfterDispatch: {
    file: 'tracker/src/Tasks.js',
    sound: '${left}',
    broken: '${this.props.tasks.length}',
    gestures: 3,
    cause: 'batching',
    line: "type: 'archive'",
  },
  skippedReset: {
    file: 'shop/src/catalog.jsx',
    sound: 'setForm(form + 1);',
    broken: 'setForm(0);\n    setForm(1);',
    gestures: 4,
    cause: 'batching',
    line: 'setForm(0)',
  },
  lateEffect: {
    file: 'shop/src/cart.jsx',
    sound: 'Order ${placed}',
    broken: 'Order ${lastOrder.current}',
    gestures: 7,
    cause: 'late-effect',
    line: 'useEffect(()',
  },
};

export function installLibraries(project) {
  project.install('react-router');
  project.install('react-redux-4', 'react-redux');
  project.install('redux-3', 'redux');
  for (const name of ['react-15', 'react-dom-15', 'react-18', 'react-dom-18']) project.install(name);
}

export function restoreApps(project) {
  cpSync(new URL('fixtures', import.meta.url), project.folder, { recursive: true });
}

/** Gives the app's folder, and the place that a report should name. */
export function plant(project, { file, sound, broken, line }) {
  restoreApps(project);
  const source = readFileSync(join(project.folder, file), 'utf8').replace(sound, () => broken);
  project.write({ [file]: source });
  const number = source.split('\n').findIndex((text) => text.includes(line)) + 1;
  return { app: file.split('/')[0], place: `${file}:${number}` };
}
