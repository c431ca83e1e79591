/**
 * The program in a benchmark frame: the command's own realm, with its methods called by message.
 */
import Twinfold from '../../../entries/index';
import { adapt } from '../../bench/realm/library';
import { createRealm, type Realm } from '../../bench/realm/realm';
import { connect, type FromBenchmark, type ToBenchmark } from './protocol';

let realm: Realm;

const send = connect<ToBenchmark, FromBenchmark>(async (request) => {
  try {
    send({ result: await serve(request) });
  } catch (error) {
    send({ error: String(error) });
  }
});

function serve(request: ToBenchmark): Promise<unknown> {
  switch (request.type) {
    case 'open':
      realm ??= createRealm(
        adapt({ family: 'twinfold', engine: request.engine, moves: request.moves }, { api: Twinfold }),
      );
      return realm.open(request.workload);
    case 'turn':
      return realm.turn(request.turn);
    case 'close':
      return realm.close();
  }
}
