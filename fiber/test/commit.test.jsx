import { expect } from 'chai';
import { label } from '../../lib/test/core/tracing.js';
import React from '../../entries/fiber';
import { usePage } from './page.js';

describe('the commit', () => {
  const page = usePage();

  function effectList(before, after) {
    const [{ nodes }] = page.update(before, after).ofKind('effectList');
    return nodes.map(
      (node) => `${label(node)}: ${node.flags.filter((flag) => flag !== 'PerformedWork').join(' ')}`,
    );
  }

  function Effects() {
    React.useLayoutEffect(() => {});
    React.useEffect(() => {});
  }

  class Snapshot extends React.Component {
    getSnapshotBeforeUpdate = () => null;
    componentDidUpdate() {}
    render = () => null;
  }

  it('lists only the fibers with something to do, children before parents', () => {
    const tree = (id) => (
      <main id={id}>
        <nav>
          <a />
        </nav>
        <p>
          <i id={id} />
        </p>
        <hr id={id} />
      </main>
    );
    expect(effectList(tree('a'), tree('b'))).to.deep.equal(['i: Update', 'hr: Update', 'main: Update']);
  });

  it('lists nothing, and enters no phase, for a render that changes nothing', () => {
    const { ofKind } = page.update(<p>a</p>, <p>a</p>);
    expect(ofKind('effectList')[0].effects).to.deep.equal([]);
    expect(ofKind('phase')).to.deep.equal([]);
  });

  it('does not list again what an earlier commit did in a subtree that is skipped', () => {
    const kept = (
      <p>
        <Effects />
        <i ref={() => {}} />
      </p>
    );
    expect(effectList(<main>{kept}</main>, <main id="a">{kept}</main>)).to.deep.equal(['main: Update']);
  });

  it('puts a parent’s deletions ahead of its other children', () => {
    expect(
      effectList(
        <p>
          <i key="a" />
        </p>,
        <p>
          <i key="b" />
        </p>,
      ),
    ).to.deep.equal(['i a: Deletion', 'i b: Placement', 'p: ChildDeletion']);
  });

  it('has a flag for each kind of work', () => {
    const tree = () => (
      <p>
        <Effects />
        <Snapshot />
        <i ref={() => {}} />
      </p>
    );
    expect(effectList(tree(), tree())).to.deep.equal([
      'Effects: Update Passive',
      'Snapshot: Update Snapshot',
      'i: Ref',
    ]);
  });

  it('flags a setState callback, and a component that rendered', () => {
    class Caller extends React.Component {
      UNSAFE_componentWillMount = () => this.setState({}, () => {});
      render = () => null;
    }
    const [{ nodes }] = page.show(<Caller />).ofKind('effectList');
    expect(nodes[0].flags).to.include.members(['PerformedWork', 'Callback']);
  });

  it('runs its phases in order, and swaps the trees between mutation and layout', () => {
    const tree = () => (
      <p>
        <Effects />
        <Snapshot />
      </p>
    );
    const steps = page.update(tree(), tree()).ofKind('phase', 'swap', 'committed');
    expect(steps.map(({ kind, phase }) => phase ?? kind).join(' ')).to.equal(
      'snapshot mutation swap layout committed passive committed',
    );
  });
});
