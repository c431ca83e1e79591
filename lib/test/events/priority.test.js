import { expect } from 'chai';
import { ContinuousPriority, DefaultPriority, DiscretePriority, getExplicitPriority } from '../../batching';
import { propsByEvent } from '../../events/names';
import { getEventPriority } from '../../events/priority';
import { onEachEngine, run } from '../dom/renderers.js';

describe('the priority of an event', () => {
  it('is discrete for just the events whose updates React puts on the page with flushSync', () => {
    const types = [
      ...propsByEvent.keys(),
      'change',
      'select',
      'selectionchange',
      'popstate',
      'mouseenter',
      'custom',
    ];
    const discrete = run('react', ({ React, h, render, listen, fire, document, window }) => {
      let set;
      function Shown() {
        const [type, setType] = React.useState('');
        set = setType;
        return h('p', null, type);
      }
      return types.filter((type) => {
        const node = render(h(Shown, { key: type }));
        listen(document, type, () => set(type));
        fire(window.document, type);
        return node.textContent === type;
      });
    });
    expect(discrete).to.include('click').and.not.include('mousemove');
    expect(types.filter((type) => getEventPriority(type) === DiscretePriority)).to.deep.equal(discrete);
  });

  onEachEngine('is in force while its handlers run', ({ h, render, fire, log, entries }) => {
    const handle = () => log(getExplicitPriority());
    const node = render(h('p', { onKeyUp: handle, onMouseMove: handle, onTransitionEnd: handle }));
    for (const type of ['keyup', 'mousemove', 'transitionend']) fire(node, type);
    expect(entries).to.deep.equal([DiscretePriority, ContinuousPriority, DefaultPriority]);
  });
});
