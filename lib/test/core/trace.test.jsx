import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { createWindow } from '../../../test/support/oracles.js';
import React from '../../../entries/index';
import { label, record } from './tracing.js';

const fromTop = (path) => new URL(`../../../${path}`, import.meta.url);

for (const engine of ['legacy', 'fiber']) {
  describe(`the trace (${engine})`, () => {
    const window = createWindow();
    let container;
    beforeEach(() => (container = window.document.createElement('div')));
    after(() => window.close());

    const show = (element) => React.act(() => void React.render(element, container, null, { engine }));
    const Row = ({ id }) => (
      React.useEffect(() => {}),
      (
        <li title={id} onClick={() => {}}>
          {id}
        </li>
      )
    );
    const List = ({ keys }) => (
      <ul>
        {[...keys].map((key) => (
          <Row key={key} id={key} />
        ))}
      </ul>
    );
    const edit = () => ['abc', 'cxa'].forEach((keys) => show(<List keys={keys} />));

    it('is plain data that names its engine and a source file that exists', () => {
      const { events } = record(edit);
      expect(structuredClone(events)).to.deep.equal(events);
      expect([...new Set(events.map((event) => event.engine))]).to.deep.equal([engine]);
      for (const { source } of events) expect(existsSync(fromTop(source)), source).to.equal(true);
    });

    it('describes every node by the time that an event is about it', () => {
      const about = record(edit).events.filter((event) => 'node' in event);
      expect(about).to.not.be.empty;
      expect(about.filter((event) => !event.at)).to.deep.equal([]);
    });

    it('lets a listener rebuild the tree', () => {
      const { nodes, ofKind } = record(edit);
      const top =
        nodes.get(ofKind('swap').at(-1)?.current) ?? [...nodes.values()].find(({ name }) => name === '#root');
      const outline = (node) => [label(node), ...node.children.flatMap((id) => outline(nodes.get(id)))];
      expect(outline(top).join()).to.equal('#root,List,ul,Row c,li,Row x,li,Row a,li');
    });

    it('names the component that threw, and the boundary that took it', () => {
      const Wait = () => {
        throw new Promise(() => {});
      };
      const { nodes, ofKind } = record(() =>
        show(
          <React.Suspense>
            <Wait />
          </React.Suspense>,
        ),
      );
      const [{ at, boundary, suspended }] = ofKind('throw');
      expect([at.name, nodes.get(boundary).name, suspended]).to.deep.equal(['Wait', 'Suspense', true]);
    });

    it('stops for the listener that leaves, and for no other', () => {
      const heard = [];
      const stop = React.subscribeToTrace((event) => heard.push(event));
      const { events } = record(() => (stop(), edit()));
      expect(heard).to.be.empty;
      expect(events).to.not.be.empty;
    });
  });
}
