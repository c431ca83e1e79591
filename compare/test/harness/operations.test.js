import { expect } from 'chai';
import { describeFields, normalizeHtml } from '../../record/html';
import { recordOperations } from '../../record/operations';
import { createWindow } from '../../../test/support/oracles';

function pageWith(html) {
  return createWindow(`<!doctype html><body>${html}`).document.body;
}

function record(html, change) {
  const body = pageWith(html);
  const log = [];
  const recorder = recordOperations(body, ({ kind, describe }) => log.push(`${kind} ${describe()}`));
  change(body.firstChild, body.ownerDocument);
  recorder.stop();
  return log;
}

describe('the DOM recorder', () => {
  const LIST = '<ul><li>a</li><li>b</li></ul>';

  it('counts a move once, whichever method makes it', () => {
    const log = record(LIST, (list) => {
      list.appendChild(list.firstChild);
      list.firstChild.before(list.lastChild);
    });
    expect(log).to.eql(['move <li> "a"', 'move <li> "a"']);
  });

  it('counts building a subtree as creation, and putting it on the page as one insertion', () => {
    const log = record(LIST, (list, document) => {
      const row = document.createElement('li');
      row.className = 'new';
      row.append(document.createTextNode('c'));
      list.append(row);
    });
    expect(log).to.eql(['create <li>', 'create "c"', 'insert <li> "c"']);
  });

  it('counts each child that emptying a parent removes', () => {
    expect(record(LIST, (list) => (list.textContent = ''))).to.eql(['remove <li> "a"', 'remove <li> "b"']);
  });

  it('counts textContent and nodeValue alike as text changes', () => {
    const log = record('<p>a</p>', (paragraph) => {
      paragraph.firstChild.nodeValue = 'b';
      paragraph.textContent = 'c';
    });
    expect(log).to.eql(['text "a" → "b"', 'text "b" → "c"']);
  });

  it('gives each attribute and style write the value that it wrote', () => {
    const log = record('<p style="color: red"></p>', (paragraph) => {
      paragraph.title = 'one';
      paragraph.removeAttribute('title');
      paragraph.style.width = '1px';
      paragraph.style.color = '';
    });
    expect(log).to.eql([
      'attribute <p> title="one"',
      'attribute <p> title removed',
      'style <p> width: 1px',
      'style <p> color removed',
    ]);
  });
});

describe('normalizeHtml', () => {
  it('leaves out markers and sorts attributes', () => {
    const body = pageWith(
      '<p title="t" data-reactroot="" data-reactid="1" class="c"><!-- react-text: 2 -->a<!-- /react-text --><!-- -->b<!-- react-empty: 3 --><!--$--><br><!--/$--></p>',
    );
    expect(normalizeHtml(body)).to.equal('<p class="c" title="t">ab<br></p>');
  });

  it('keeps other comments, and text that only looks like a marker', () => {
    const html = '<!--note--><p title="&quot; data-reactroot">&lt;!-- react-empty: 3 --&gt;</p>';
    expect(normalizeHtml(pageWith(html))).to.equal(html);
  });
});

describe('describeFields', () => {
  it('reads what the controls hold now', () => {
    const body = pageWith(
      '<input value="old"><input type="checkbox"><select multiple><option selected>a<option>b<option selected>c</select>',
    );
    body.firstChild.value = 'typed';
    body.children[1].checked = true;
    expect(describeFields(body)).to.eql([
      'input value="typed"',
      'checkbox checked=true',
      'select value=["a","c"]',
    ]);
  });
});
