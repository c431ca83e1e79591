/**
 * A class component that has the lifecycles named in `uses`, and reports every call.
 */
import { buildResult } from './elements.js';

export function defineClass(run, uses) {
  const { React } = run;
  const isPure = uses.has('PureComponent') && !uses.has('shouldComponentUpdate');

  class Generated extends (isPure ? React.PureComponent : React.Component) {
    constructor(props, context) {
      super(props, context);
      this.state = { count: run.countAtMount(props.node.id), mark: '', failed: false };
      this.owner = {
        id: props.node.id,
        parent: props.parent,
        cache: new Map(),
      };
      this.firstNode = props.node;
      run.connect(this.owner, this.update.bind(this));
      this.report('constructor');
    }

    get t() {
      const fromContext = typeof this.context === 'number' ? this.context : (this.context?.inherited ?? 0);
      return this.props.t + this.state.count + fromContext;
    }

    report(name, detail = '') {
      const { owner, props, state } = this;
      // After a discarded render, React puts back the props and the state, but not the context.
      const mayBeStale = run.program.modern && /Will(Receive|Update|Unmount)|should/.test(name);
      const t = mayBeStale ? props.t + state.count : this.t;
      run.called(props.node, name, { t, owner }, `count=${state.count} ${detail}`);
    }

    update(action, t) {
      // Under `render()`, React drops the callback of a class that suspends.
      const maySuspend =
        run.api === 'render' && this.props.node.triggers?.some(({ resource }) => resource >= 0);
      // React 19.2 can lose it inside a hidden Activity too.
      const callback = maySuspend || this.props.node.mayBeHidden ? undefined : () => this.report('callback');
      const bump = (state, props) => {
        run.called(props.node, 'updater', { t: props.t, owner: this.owner }, state.count);
        return { count: state.count + 1, failed: false };
      };
      if (action === 'force') this.forceUpdate(callback);
      else if (action === 'bump') this.setState(bump, callback);
      else if (action === 'keep') this.setState({});
      else if (this.state.mark !== `m${t}`) this.setState({ mark: `m${t}` });
    }

    render() {
      const { t, owner, props, state } = this;
      this.report('render');
      if (state.failed) return React.createElement('i', null, `#${owner.id} failed`);
      return buildResult(run, props.node.children, { t, note: state.mark, owner });
    }
  }

  const methods = lifecycles(run, uses);
  const statics = staticMembers(run);
  for (const name of uses) {
    if (name in methods) Generated.prototype[name] = methods[name];
    if (name in statics) Generated[name] = statics[name];
  }
  if (uses.has('getChildContext')) Generated.childContextTypes = statics.contextTypes;
  return Generated;
}

function lifecycles(run, uses) {
  const other = (props, state) => `other=${props.t},${state.count}`;
  return {
    componentWillMount() {
      this.report('componentWillMount');
    },
    componentDidMount() {
      run.owners.add(this.owner);
      if (uses.has('componentWillUnmount')) run.opened(this.owner, 'instance');
      // When Suspense or an Activity reveals it, React may leave it the props of a render that was discarded.
      if (this.hasMounted || this.props.node.mayBeHidden)
        return run.called(this.firstNode, 'componentDidMount', { t: 0, owner: this.owner });
      this.hasMounted = true;
      this.report('componentDidMount');
    },
    componentWillReceiveProps(props) {
      this.report('componentWillReceiveProps', `next=${props.t}`);
    },
    shouldComponentUpdate(props, state) {
      this.report('shouldComponentUpdate', other(props, state));
      // One that hides a change would keep the output of a render that React discards.
      if (run.program.discards) return props.t !== this.props.t || state.count !== this.state.count;
      return (props.t + state.count) % 2 === 0 || state.failed !== this.state.failed;
    },
    componentWillUpdate(props, state) {
      this.report('componentWillUpdate', other(props, state));
    },
    getSnapshotBeforeUpdate(props, state) {
      this.report('getSnapshotBeforeUpdate', other(props, state));
      return this.t;
    },
    componentDidUpdate(props, state, snapshot) {
      const extra = uses.has('getSnapshotBeforeUpdate') ? ` snapshot=${snapshot}` : '';
      this.report('componentDidUpdate', other(props, state) + extra);
    },
    componentWillUnmount() {
      if (uses.has('componentDidMount')) run.closed(this.owner, 'instance');
      this.report('componentWillUnmount');
    },
    componentDidCatch(error) {
      run.surfaced('caught', error);
      if (!uses.has('getDerivedStateFromError')) this.setState({ failed: true });
      this.report('componentDidCatch');
    },
    getChildContext() {
      this.report('getChildContext');
      return { inherited: this.t };
    },
  };
}

function staticMembers(run) {
  return {
    contextType: run.context,
    contextTypes: { inherited: () => null },
    getDerivedStateFromProps(props, state) {
      run.called(props.node, 'getDerivedStateFromProps', { t: props.t }, state.count);
      return props.t % 2 === 0 ? null : { mark: 'd' };
    },
    getDerivedStateFromError(error) {
      run.surfaced('derived state from', error);
      return { failed: true };
    },
  };
}
