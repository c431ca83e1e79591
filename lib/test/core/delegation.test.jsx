import { expect } from 'chai';
import { createWindow } from '../../../test/support/oracles.js';
import React from '../../../entries/index';

describe('where an engine listens', () => {
  const window = createWindow();
  const { document } = window;
  after(() => window.close());

  /** Gives the node whose native listener called the handler. */
  function listeningNode(engine, parent) {
    const container = parent.appendChild(document.createElement('div'));
    let node;
    React.render(<p onClick={(event) => (node = event.nativeEvent.currentTarget)} />, container, null, {
      engine,
    });
    container.firstChild.click();
    return { node, container };
  }

  it('is the document for legacy', () => {
    expect(listeningNode('legacy', document.body).node).to.equal(document);
  });

  it('is the shadow root for legacy inside one', () => {
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    expect(listeningNode('legacy', shadow).node).to.equal(shadow);
  });

  it('is the container for fiber', () => {
    const { node, container } = listeningNode('fiber', document.body);
    expect(node).to.equal(container);
  });

  for (const engine of ['legacy', 'fiber']) {
    it(`follows a handler that comes in an update, changes and goes, on ${engine}`, () => {
      const container = document.body.appendChild(document.createElement('div'));
      const heard = [];
      for (const name of [null, 'first', 'second', null]) {
        React.render(<p onScroll={name && (() => heard.push(name))}>{String(name)}</p>, container, null, {
          engine,
        });
        container.firstChild.dispatchEvent(new window.Event('scroll'));
      }
      expect(heard).to.deep.equal(['first', 'second']);
    });
  }
});
