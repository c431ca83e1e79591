import React from 'react';

const FILTERS = { all: () => true, active: (todo) => !todo.done, done: (todo) => todo.done };

class Item extends React.PureComponent {
  render() {
    const { todo, onToggle, onRemove } = this.props;
    return (
      <li>
        <label style={{ textDecoration: todo.done ? 'line-through' : 'none' }}>
          <input type="checkbox" value={todo.id} checked={todo.done} onChange={() => onToggle(todo.id)} />
          {todo.title}
        </label>
        <button className="remove" aria-label={`Remove ${todo.title}`} onClick={() => onRemove(todo.id)}>
          ×
        </button>
      </li>
    );
  }
}

const Footer = ({ left, filter, onFilter, onClear }) => (
  <footer>
    <p>{`${left} left`}</p>
    {Object.keys(FILTERS).map((name) => (
      <button key={name} name={name} aria-pressed={name === filter} onClick={() => onFilter(name)}>
        {name}
      </button>
    ))}
    <button name="clear" onClick={onClear}>
      clear done
    </button>
  </footer>
);

class TodoApp extends React.Component {
  state = { todos: [], draft: '', filter: 'all', nextId: 1 };

  add = (event) => {
    event.preventDefault();
    const { todos, draft, nextId } = this.state;
    if (draft.trim() === '') return;
    this.setState({
      todos: [...todos, { id: nextId, title: draft.trim(), done: false }],
      draft: '',
      nextId: nextId + 1,
    });
  };

  edit = (change) => this.setState(({ todos }) => ({ todos: change(todos) }));
  toggle = (id) =>
    this.edit((todos) => todos.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)));
  remove = (id) => this.edit((todos) => todos.filter((todo) => todo.id !== id));
  clearDone = () => this.edit((todos) => todos.filter(FILTERS.active));

  render() {
    const { todos, draft, filter } = this.state;
    return (
      <section>
        <div>
          <input
            name="draft"
            placeholder="What needs doing?"
            value={draft}
            onChange={(event) => this.setState({ draft: event.target.value })}
            onKeyDown={(event) => event.key === 'Enter' && this.add(event)}
          />
          <button name="add" onClick={this.add}>
            Add
          </button>
        </div>
        <ul>
          {todos.filter(FILTERS[filter]).map((todo) => (
            <Item key={todo.id} todo={todo} onToggle={this.toggle} onRemove={this.remove} />
          ))}
        </ul>
        {todos.length > 0 && (
          <Footer
            left={todos.filter(FILTERS.active).length}
            filter={filter}
            onFilter={(name) => this.setState({ filter: name })}
            onClear={this.clearDone}
          />
        )}
      </section>
    );
  }
}

// A renderer watches assignments to an input's value. The prototype's setter gets past that, as typing does.
function type(container, text) {
  const input = container.querySelector('[name=draft]');
  const { HTMLInputElement, Event } = container.ownerDocument.defaultView;
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

function pressEnter({ container }) {
  const { KeyboardEvent } = container.ownerDocument.defaultView;
  container
    .querySelector('[name=draft]')
    .dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
}

const typeMilk = ({ container }) => type(container, 'Buy milk');
const typeDog = ({ container }) => type(container, 'Walk the dog');
const clickAdd = ({ container }) => container.querySelector('[name=add]').click();
const tickFirst = ({ container }) => container.querySelector('[type=checkbox]').click();
const showActive = ({ container }) => container.querySelector('[name=active]').click();
const showAll = ({ container }) => container.querySelector('[name=all]').click();
const clearDone = ({ container }) => container.querySelector('[name=clear]').click();
const removeFirst = ({ container }) => container.querySelector('.remove').click();

export default {
  name: 'todo',
  about:
    'A whole app, driven by typing and clicks: add two items, tick one, filter, clear and remove. Look at how ' +
    'little of the page each action touches, and at Item, which is pure and renders only when its own to-do changes.',
  steps: [
    <TodoApp />,
    typeMilk,
    clickAdd,
    typeDog,
    pressEnter,
    tickFirst,
    showActive,
    showAll,
    clearDone,
    removeFirst,
  ],
};
