import { expect } from 'chai';
import * as queues from '../../update-queue';

const { appendUpdate, createUpdate, processUpdates, startProgress } = queues;
const [URGENT, SLOW] = [1, 2];

describe('the update queue', () => {
  let queue, start;
  beforeEach(() => {
    queue = { last: createUpdate(null) };
    start = startProgress('', queue.last);
  });

  const add = (letter, lane) => appendUpdate(queue, Object.assign(createUpdate(letter), { lane }));
  const readerOf = (lanes) => ({ lanes, lastSerial: queues.lastSerial, skippedLanes: 0 });
  const read = (progress, reader) =>
    processUpdates(progress, reader, null, (state, { action }) => state + action);

  it('gives the same progress back when nothing is waiting', () => {
    expect(read(start, readerOf(URGENT))).to.equal(start);
  });

  it('skips a lane, reports it, and later replays from the first update that it skipped', () => {
    add('A', URGENT);
    add('B', SLOW);
    add('C', URGENT);
    const reader = readerOf(URGENT);
    const urgent = read(start, reader);
    expect(urgent).to.include({ state: 'AC', baseState: 'A' });
    expect(reader.skippedLanes).to.equal(SLOW);
    expect(read(urgent, readerOf(SLOW))).to.include({ state: 'ABC', baseState: 'ABC', rebase: null });
  });

  it('loses nothing when a reading is thrown away', () => {
    add('A', SLOW);
    read(start, readerOf(SLOW));
    add('B', SLOW);
    expect(read(start, readerOf(SLOW)).state).to.equal('AB');
  });

  it('leaves an update that is newer than the reader for the next one', () => {
    add('A', SLOW);
    const reader = readerOf(SLOW);
    add('B', SLOW);
    const first = read(start, reader);
    expect([first.state, reader.skippedLanes]).to.deep.equal(['A', SLOW]);
    expect(read(first, readerOf(SLOW)).state).to.equal('AB');
  });
});
