/**
 * The program in the server's frame: answers one request with each renderer, while the page's data arrives.
 */
import type TwinfoldServer from '../../../entries/server';
import { React } from '../twinfold';
import { connect, type FromServer, type ServerStage } from './protocol';

const server: typeof TwinfoldServer = Reflect.get(window, 'TwinfoldServer');

const price = awaitedData('£24, and 3 left in stock');
const reviews = awaitedData(['Pours without a drip.', 'Keeps tea hot for an hour.']);

const Price = () => <p>{price.read()}</p>;
const Reviews = () => (
  <ul>
    {reviews.read().map((text) => (
      <li key={text}>{text}</li>
    ))}
  </ul>
);

const page = (
  <main>
    <h1>Blue teapot</h1>
    <React.Suspense fallback={<p>Loading the price…</p>}>
      <Price />
    </React.Suspense>
    <h2>Reviews</h2>
    <React.Suspense fallback={<p>Loading the reviews…</p>}>
      <Reviews />
    </React.Suspense>
  </main>
);

const send = connect<never, FromServer>(() => {});
respond().then(
  (stages) => send({ stages }),
  (error) => send({ error: String(error) }),
);

/** The reviews come before the price, which is above them: a stream need not keep the page's order. */
async function respond(): Promise<ServerStage[]> {
  const stream = await server.renderToReadableStream(page);
  const reader = stream.getReader();
  const stages: ServerStage[] = [];
  async function note(label: string) {
    // A string cannot wait for anything, so a React 15 server has to have all its data before it renders.
    const hasData = price.hasArrived && reviews.hasArrived;
    const legacy = hasData ? server.renderToString(page, { engine: 'legacy' }) : '';
    const fiber = new TextDecoder().decode((await reader.read()).value);
    stages.push({ label, sent: { legacy, fiber } });
  }
  await note('The request');
  reviews.arrive();
  await note('Reviews arrive');
  price.arrive();
  await note('Price arrives');
  return stages;
}

function awaitedData<T>(value: T) {
  let resolve: () => void;
  const arrival = new Promise<void>((done) => (resolve = done));
  return {
    hasArrived: false,
    arrive() {
      this.hasArrived = true;
      resolve();
    },
    read(): T {
      if (!this.hasArrived) throw arrival;
      return value;
    },
  };
}
