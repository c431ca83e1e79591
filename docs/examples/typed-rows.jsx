const List = ({ names }) => (
  <ul>
    {names.map((name) => (
      <li key={name}>
        {name}
        <input />
      </li>
    ))}
  </ul>
);

function typeInFirstRow({ container }) {
  container.querySelector('input').value = 'ripe';
}

export default {
  name: 'typed rows',
  about:
    'Text is typed into the first row, and then the rows change places. The text should go with its row.',
  steps: [<List names={['apple', 'pear']} />, typeInFirstRow, <List names={['pear', 'apple']} />],
};
