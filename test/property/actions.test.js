/**
 * Actions start, settle and fail in random orders, in one app that uses every hook of theirs.
 */
import { expect } from 'chai';
import fc from 'fast-check';
import { createWindow, loadReact } from '../support/oracles.js';
import { loadTwinfold } from '../support/twinfold.js';
import { property } from './support/check.js';
import { EventLoop } from './support/event-loop.js';

const start = fc.record({
  does: fc.constant('start'),
  through: fc.constantFrom('startTransition', 'useTransition', 'useActionState', 'form', 'stateForm'),
  guesses: fc.boolean(),
  isAsync: fc.constantFrom(true, true, true, false),
  fails: fc.constantFrom(false, false, false, false, false, true),
  // Where it sets state of its own, if anywhere.
  sets: fc.constantFrom(null, null, null, 'before', 'after', 'urgently'),
});
const end = fc.record({ does: fc.constant('end'), which: fc.nat(3) });
const other = fc.record({ does: fc.constantFrom('update', 'type', 'toggle', 'remount') });
const programs = fc.array(fc.oneof(start, start, end, end, other), { maxLength: 10, size: 'max' });

/** Legacy's markers, the place of one attribute, and the wording of the error in a form's address. */
const NOT_COMPARED = /<!--.*?-->| data-reactroot=""| name="field"|(?<=javascript:)[^"]*/g;

describe('actions in random orders', () => {
  let react, fiber, legacy;
  before(() => ([react, fiber, legacy] = [null, 'fiber', 'legacy'].map(createSubject)));
  after(() => [react, fiber, legacy].forEach(({ window }) => window.close()));

  property(
    'fiber commits what React 19.2 does, and legacy ends each step at that page',
    programs,
    async (steps) => {
      const expected = await play(react, steps);
      expectSame('fiber', await play(fiber, steps), expected);
      // The stack engine shows at once what a transition sets, and React only when the actions have ended.
      const comparable = ({ page, reported }, i) => (expected[i]?.holdsUpdates ? null : { page, reported });
      expectSame('legacy', (await play(legacy, steps)).map(comparable), expected.map(comparable));
    },
  );
});

function expectSame(engine, results, expected) {
  expected.forEach((wanted, i) => {
    const [found, oracle] = [results[i], wanted].map((result) => JSON.stringify(result));
    expect(found === oracle, `After step ${i + 1}\n${engine}: ${found}\nReact: ${oracle}\n`).to.equal(true);
  });
}

const inputsIn = (container) => [...container.getElementsByTagName('input')];

function createSubject(engine) {
  const subject = { engine, window: createWindow(), loop: new EventLoop(), reported: [] };
  const reportError = (error) => subject.reported.push(error.message);
  const globals = { ...subject.loop.globals, window: subject.window, reportError, console: { error() {} } };
  subject.loop.onError = subject.window.reportError = reportError;
  subject.React = engine
    ? loadTwinfold(19, { mode: 'production', globals })
    : loadReact('19.2', subject.window, { globals });
  subject.React.setSchedulerHost?.({ now: globals.performance.now, post: globals.setImmediate });
  return subject;
}

/** Gives what each step led to. Actions that are left over are ended, one step each. */
async function play({ React, engine, window, loop, reported }, steps) {
  const container = window.document.body.appendChild(window.document.createElement('div'));
  const root = React.createRoot(container, { engine });
  const app = createApp(React, container);
  const results = [];
  let holdsUpdates = false;
  let isQueueAlone = false;
  async function take(step, name) {
    const endsTheLast = step.does === 'end' && app.waiting.length === 1;
    // Once a queue has outlasted all other actions, React does not make it wait for new ones: see docs/compatibility.md.
    if (step.does !== 'start' || !isQueueAlone) app[step.does](step, name);
    await loop.settle();
    isQueueAlone = app.waiting.length > 0 && (isQueueAlone || endsTheLast);
    holdsUpdates = app.waiting.length > 0 && (holdsUpdates || app.hasSetInTransition);
    app.hasSetInTransition = false;
    const html = container.innerHTML.replace(NOT_COMPARED, '');
    const page = [html, ...inputsIn(container).map((input) => input.value)];
    results.push({ page, commits: app.log.splice(0), reported: reported.splice(0), holdsUpdates });
  }

  root.render(app.render());
  await loop.settle();
  for (const [i, step] of steps.entries()) await take(step, String.fromCharCode(97 + i));
  while (app.waiting.length > 0) await take({ does: 'end', which: 0 });
  root.unmount();
  container.remove();
  return results;
}

function createApp(React, container) {
  const { createElement: h, startTransition, useState } = React;
  const handles = {};
  /** The work of the form that is being submitted. */
  let submitted;
  const app = {
    log: [],
    waiting: [],
    hasSetInTransition: false,
    render: () => h(App),
    update: (_, name) => append(name),
    type: (_, name) => inputsIn(container).forEach((input) => (input.value += name)),
    toggle: () => handles.setShown((isShown) => !isShown),
    // React stops waiting for a queue whose component has gone, so `Queue` stays while any action is under way.
    remount: (_, name) => {
      const changes = app.waiting.length > 0 ? { 0: name, 2: name } : { 0: name, 1: name, 2: name };
      handles.setKeys((keys) => Object.assign([...keys], changes));
    },
    end: ({ which }) => app.waiting.splice(which % app.waiting.length, 1)[0]?.(),
    start(step, name) {
      const work = (submitted = () => act(step, name));
      if (step.through === 'startTransition') startTransition(work);
      else if (step.through === 'useTransition') handles.start(work);
      else if (step.through === 'useActionState') startTransition(() => handles.dispatch(work));
      else container.ownerDocument.getElementById(step.through)?.requestSubmit();
    },
  };

  function act({ guesses, isAsync, fails, sets }, name) {
    const appendInTransition = () => {
      app.hasSetInTransition = true;
      append(name);
    };
    const finish = () => {
      if (fails) throw new Error(name);
      if (sets === 'after') startTransition(appendInTransition);
      if (sets === 'urgently' && isAsync) append(name);
      return name;
    };
    app.log.push(`run ${name}`);
    if (guesses) handles.guess(name);
    if (sets === 'before') appendInTransition();
    return isAsync ? new Promise((resolve) => app.waiting.push(resolve)).then(finish) : finish();
  }

  function append(name) {
    handles.setText((text) => text + name);
    handles.instance.setState(({ text }) => ({ text: text + name }));
  }

  function useCommitted(name, ...values) {
    const text = `${name} ${values.join()}`;
    React.useLayoutEffect(() => void app.log.push(text));
    return h('p', null, text);
  }

  function App() {
    const [keys, setKeys] = useState([]);
    handles.setKeys = setKeys;
    const guarded = [Pending, Queue, Form].map((type, i) => h(Boundary, { key: `${keys[i]} ${i}` }, h(type)));
    return h('div', null, h(Text), h(Class), guarded);
  }

  function Text() {
    const [text, setText] = useState('');
    const [shown, guess] = React.useOptimistic(text, (state, name) => `${state}(${name})`);
    Object.assign(handles, { setText, guess });
    return useCommitted('text', shown);
  }

  class Class extends React.Component {
    state = { text: '' };
    componentDidUpdate() {
      app.log.push(`class ${this.state.text}`);
    }
    render() {
      handles.instance = this;
      return h('p', null, this.state.text);
    }
  }

  function Pending() {
    const [isPending, start] = React.useTransition();
    handles.start = start;
    return useCommitted('transition', isPending);
  }

  function Queue() {
    const [state, dispatch, isPending] = React.useActionState(appendResult, '');
    handles.dispatch = dispatch;
    const line = useCommitted('state', state, isPending);
    const field = h('input', { defaultValue: state, name: 'field' });
    return h('form', { id: 'stateForm', action: () => dispatch(submitted) }, line, field, h(Status));
  }

  function Form() {
    const [isShown, setShown] = useState(true);
    handles.setShown = setShown;
    const field = h('input', { name: 'field' });
    return h('form', { id: 'form', action: () => submitted() }, field, isShown && h(Status));
  }

  function Status() {
    const { pending, data } = React.useFormStatus();
    return useCommitted('status', pending, data?.get('field'));
  }

  class Boundary extends React.Component {
    state = { error: null };
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? h('p', null, `failed ${this.state.error.message}`) : this.props.children;
    }
  }

  return app;
}

/** One function for all renders: in React, a new one would start a queue that has failed again. */
function appendResult(before, work) {
  const result = work();
  return result.then?.((name) => before + name) ?? before + result;
}
