import { expect } from 'chai';
import { createWindow } from '../support/oracles.js';
import { startCounting } from './work-counter.js';

const SIZES = [50, 500];
/** For ten times the rows, linear work grows 10 times, n log n 16 times, and quadratic work 100 times. */
const LINEAR = 12;
const N_LOG_N = 16;

const range = (n, from = 0) => Array.from({ length: n }, (_, i) => from + i);

const LIST_EDITS = {
  'filling an empty list': (n) => [[], range(n)],
  appending: (n) => [[-1], range(n + 1, -1)],
  'inserting before an existing row': (n) => [[n], range(n + 1)],
  'inserting between all the rows': (n) => [range(n).filter((i) => i % 2), range(n)],
  'removing every other row': (n) => [range(n), range(n).filter((i) => i % 2)],
  'replacing every row': (n) => [range(n), range(n, n)],
  clearing: (n) => [range(n), []],
  reversing: (n) => [range(n), range(n).reverse()],
  'sending the last row to the front': (n) => [range(n), [n - 1, ...range(n - 1)]],
  shuffling: (n) => [range(n), range(n).map((i) => (i * 37) % n)],
};

describe('growth, in counted work', () => {
  let React, counter, window;
  before(async () => {
    window = createWindow();
    ({ React } = counter = await startCounting());
  });
  after(async () => {
    window.close();
    await counter.stop();
  });

  /** `prepare` sets the page up, and returns the update to count and the text that it must give. */
  async function growthOf(options, prepare) {
    const counts = [];
    for (const n of SIZES) {
      const container = window.document.createElement('div');
      const root = React.createRoot(container, options);
      const [update, text] = prepare(n, (element) => React.flushSync(() => root.render(element)));
      counts.push(await counter.count(update));
      expect(container.textContent).to.equal(text);
      root.unmount();
    }
    expect(counts[0]).to.be.above(0);
    return counts[1] / counts[0];
  }

  it('tells quadratic work from linear', async () => {
    const growth = await growthOf({}, (n) => [() => range((n * n) / 100).forEach(() => <i />), '']);
    expect(growth).to.be.above(90);
  });

  for (const engine of ['legacy', 'fiber']) {
    describe(engine, () => {
      const Row = ({ id }) => (
        React.useLayoutEffect(() => () => {}, []),
        (
          <>
            {id}
            <br />
          </>
        )
      );
      const list = (ids) => (
        <p>
          {ids.map((id) => (
            <Row key={id} id={id} />
          ))}
        </p>
      );
      const isLinear = async (prepare) => expect(await growthOf({ engine }, prepare)).to.be.below(LINEAR);

      for (const [edit, orders] of Object.entries(LIST_EDITS)) {
        const prepare = (n, show) => {
          const [before, after] = orders(n).map(list);
          show(before);
          return [() => show(after), orders(n)[1].join('')];
        };
        it(`is linear for ${edit}`, () => isLinear(prepare));
        if (!/reversing|front|shuffling/.test(edit)) continue;
        it(`is at most n log n for ${edit} with minimal moves`, async () => {
          expect(await growthOf({ engine, moves: 'minimal' }, prepare)).to.be.below(N_LOG_N);
        });
      }

      const siblingUpdates = {
        'change their text': [() => <i>a</i>, () => <i>b</i>],
        appear: [() => null, () => <i>b</i>],
        'change type': [() => <b>a</b>, () => <i>b</i>],
        'each gain a node': [() => [<br key="1" />], () => [<i key="0">b</i>, <br key="1" />]],
      };
      for (const [change, [before, after]] of Object.entries(siblingUpdates)) {
        it(`is linear for siblings that set state at once and ${change}`, () =>
          isLinear((n, show) => {
            const setters = [];
            function Sibling({ id }) {
              const [isOn, set] = React.useState(false);
              setters[id] = set;
              return isOn ? after() : before();
            }
            show(
              <p>
                {range(n).map((id) => (
                  <Sibling key={id} id={id} />
                ))}
              </p>,
            );
            return [() => React.flushSync(() => setters.forEach((set) => set(true))), 'b'.repeat(n)];
          }));
      }

      it('is linear for many updates to one component', () =>
        isLinear((n, show) => {
          let add;
          const Counter = () => {
            const [count, dispatch] = React.useReducer((sum) => sum + 1, 0);
            add = dispatch;
            return count;
          };
          show(<Counter />);
          return [() => React.flushSync(() => range(n).forEach(add)), String(n)];
        }));

      it('is linear for context readers that nothing else reaches', () =>
        isLinear((n, show) => {
          const Theme = React.createContext();
          const Reader = () => <i>{React.useContext(Theme)}</i>;
          const readers = (
            <p>
              {range(n).map((id) => (
                <Reader key={id} />
              ))}
            </p>
          );
          show(<Theme.Provider value="a">{readers}</Theme.Provider>);
          return [() => show(<Theme.Provider value="b">{readers}</Theme.Provider>), 'b'.repeat(n)];
        }));

      it('is linear for the readers of a store', () =>
        isLinear((n, show) => {
          const listeners = new Set();
          const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
          let value = 'a';
          const Reader = () => <i>{React.useSyncExternalStore(subscribe, () => value)}</i>;
          show(
            <p>
              {range(n).map((id) => (
                <Reader key={id} />
              ))}
            </p>,
          );
          value = 'b';
          return [() => React.flushSync(() => listeners.forEach((listener) => listener())), 'b'.repeat(n)];
        }));

      it('is linear for a list whose every text has been translated', () =>
        isLinear((n, show) => {
          let parent;
          const texts = (text) => <p ref={(node) => (parent = node)}>{range(n).map(() => text)}</p>;
          show(texts('a'));
          for (let node = parent.firstChild, next; node; node = next) {
            next = node.nextSibling;
            if (node.nodeName === '#text') node.replaceWith(window.document.createElement('font'));
          }
          return [() => show(texts('b')), 'b'.repeat(n)];
        }));

      it('does not grow at all with the size of a subtree that an update skips', async () => {
        const growth = await growthOf({ engine }, (n, show) => {
          const still = list(range(n));
          show(<div>a{still}</div>);
          return [() => show(<div>b{still}</div>), 'b' + range(n).join('')];
        });
        expect(growth).to.be.below(1.1);
      });
    });
  }
});
