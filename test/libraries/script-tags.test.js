/**
 * A page from 2016: react-redux 4 and react-router 3 by script tag, with Twinfold's tag in place of React's.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM, VirtualConsole } from 'jsdom';
import { packageRoot } from '../../compare/paths';

const LIBRARIES = ['redux-3/dist/redux', 'react-redux-4/dist/react-redux', 'react-router-3/umd/ReactRouter'];

function app({ React, ReactDOM, Redux, ReactRedux, ReactRouter, document }) {
  const h = React.createElement;
  const { Router, Route, IndexRoute, Link, browserHistory } = ReactRouter;
  const store = Redux.createStore((count = 0, { type }) => (type === 'add' ? count + 1 : count));
  const Counter = React.createClass({
    contextTypes: { router: React.PropTypes.object.isRequired },
    add() {
      this.props.dispatch({ type: 'add' });
      this.refs.button.title = this.context.router.params.name;
    },
    render() {
      return React.DOM.button(
        { ref: 'button', onClick: this.add },
        this.props.params.name,
        ': ',
        this.props.count,
      );
    },
  });
  const Layout = ({ children }) =>
    h('div', null, h(Link, { to: '/count/sheep', activeClassName: 'here' }), children);
  const routes = h(
    Route,
    { path: '/', component: Layout },
    h(IndexRoute, { component: () => h('p', null, 'Home') }),
    h(Route, { path: 'count/:name', component: ReactRedux.connect((count) => ({ count }))(Counter) }),
  );
  ReactDOM.render(
    h(ReactRedux.Provider, { store }, h(Router, { history: browserHistory }, routes)),
    document.querySelector('main'),
  );
  return { store, browserHistory };
}

describe('react-redux 4 and react-router 3, by script tag', () => {
  for (const engine of ['legacy', 'fiber']) {
    for (const ending of ['.js', '.min.js']) {
      it(`navigate and update on ${engine}, with twinfold${ending}`, () => {
        const logged = [];
        const virtualConsole = new VirtualConsole();
        for (const kind of ['error', 'jsdomError'])
          virtualConsole.on(kind, (...parts) => logged.push(parts.join(' ')));
        const options = { url: 'http://localhost/', runScripts: 'dangerously', virtualConsole };
        const { window } = new JSDOM('<main></main>', options);
        const find = (selector) => window.document.querySelector(selector);
        for (const path of ['dist/umd/twinfold', ...LIBRARIES.map((name) => `node_modules/${name}`)]) {
          const script = window.document.createElement('script');
          script.dataset.engine = engine;
          script.text = readFileSync(join(packageRoot, path + ending), 'utf8');
          window.document.head.append(script);
        }

        const { store, browserHistory } = app(window);
        expect(find('div').hasAttribute('data-reactroot')).to.equal(engine === 'legacy');
        expect(find('main').textContent).to.equal('Home');
        find('a').click();
        find('button').click();
        store.dispatch({ type: 'add' });
        expect([window.location.pathname, find('a').className]).to.deep.equal(['/count/sheep', 'here']);
        expect([find('button').textContent, find('button').title]).to.deep.equal(['sheep: 2', 'sheep']);
        browserHistory.push('/');
        expect(find('main').textContent).to.equal('Home');
        expect(logged).to.deep.equal([]);
        window.close();
      });
    }
  }
});
