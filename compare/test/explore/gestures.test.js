import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { describeControl, findControl } from '../../explore/controls';
import { performGesture, writeScenario } from '../../explore/gestures';
import { validateScenario } from '../../load/scenario';

const pageOf = (html) => new JSDOM(html).window.document;

describe('gestures', () => {
  it('names each control readably, and finds it again by that name', () => {
    const document = pageOf(`<input id="title"><input id=":r1:" name="due"><a href="/cart">Cart (2)</a>
      <button>Add</button><button>Delete</button><button>Delete</button><input name='a"b'>`);
    const elements = [...document.body.children];
    const controls = elements.map(describeControl);
    expect(controls).to.eql([
      'input#title',
      'input[name="due"]',
      'a[href="/cart"]',
      { css: 'button', text: 'Add' },
      { css: 'button', text: 'Delete', nth: 1 },
      { css: 'button', text: 'Delete', nth: 2 },
      { css: 'input', nth: 3 },
    ]);
    expect(controls.map((control) => findControl(document, control))).to.have.ordered.members(elements);
  });

  it('sends the events of a browser, and submits a form on Enter', async () => {
    const document = pageOf('<form><input><button>Go</button></form>');
    const heard = [];
    for (const type of ['focusin', 'keydown', 'input', 'keyup', 'click', 'submit'])
      document.addEventListener(type, () => heard.push(type));
    document.addEventListener('submit', (event) => event.preventDefault());
    await performGesture(document, { action: 'type', control: 'input', value: 'milk' });
    await performGesture(document, { action: 'press', control: 'input', value: 'Enter' });
    expect(heard.join(' ')).to.equal('focusin keydown input keyup keydown click submit keyup');
    expect(document.querySelector('input').value).to.equal('milk');
  });

  it("writes a scenario in which the user's text stays text", async () => {
    const value = "'); throw 1; // \\ ${x} \n\u2028\x1b[2J";
    const source = writeScenario([{ action: 'type', control: 'textarea', value }], { about: value });
    expect(source.replaceAll('\n', '')).not.to.match(/[\p{Cc}\u2028]/u);
    const scenario = validateScenario(new Function(source.replace('export default', 'return'))(), 'saved.js');
    const document = pageOf('<textarea></textarea>');
    await scenario.steps[0]({ container: document.body });
    expect([scenario.about, document.querySelector('textarea').value]).to.eql([value, value]);
  });
});
