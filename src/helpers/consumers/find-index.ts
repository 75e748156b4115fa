import { requireFunction } from '../../core/checks/arguments';
import { type Callback, type Cursor, DONE } from '../../core/cursor';
import { BACK, type End, FRONT } from '../../core/ends';
import { refuseEndless } from '../../core/checks/errors';
import { isFiniteSize } from '../../core/size';
import { selectIfTruthy } from '../../core/filter-map';
import { addOne } from './count';
import { dropUntil } from '../adapters/drop-while';
import { type Collector, Sink } from './sink';

const INDEX_OF_MATCH: Collector<number> = {
  kind: 'search',
  stopsOn: true,
  precheck: undefined,
  finish({ match, index: nextIndex, end }) {
    if (match === DONE) return -1;
    return end === FRONT ? nextIndex - 1 : nextIndex + 1;
  },
};

/** `findIndex` and `findLastIndex`. */
export function findIndex<T>(input: Cursor<T>, end: End, callback: Callback<T>): Sink<number> {
  requireFunction(end === FRONT ? 'findIndex' : 'findLastIndex', callback, input);
  const size = input.size();
  if (end === FRONT || isFiniteSize(size)) {
    return new Sink(input, end, INDEX_OF_MATCH, callback, DONE);
  }
  const lastPosition: Collector<number> = {
    kind: 'fold',
    stopsOn: undefined,
    precheck: () => refuseEndless('findLastIndex', size),
    finish: ({ accumulator }) => (accumulator as number) - 1,
  };
  const upToMatch = dropUntil(input, BACK, callback, selectIfTruthy);
  return new Sink(upToMatch, BACK, lastPosition, addOne, 0);
}
