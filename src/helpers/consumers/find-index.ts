import { requireFunction } from '../../core/checks/arguments';
import { type Callback, type Cursor, DONE } from '../../core/cursor';
import { BACK, type End, FRONT } from '../../core/ends';
import { refuseEndless } from '../../core/checks/errors';
import { isFiniteSize } from '../../core/size';
import { keepIfPassed } from '../../core/filter-map';
import { addOne } from './count';
import { dropUntil } from '../adapters/drop-while';
import { type Goal, Sink } from './sink';

const INDEX_OF_MATCH: Goal<number> = {
  kind: 'search',
  stopsOn: true,
  admit: undefined,
  conclude({ total, index: nextIndex, end }) {
    if (total === DONE) return -1;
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
  const lastPosition: Goal<number> = {
    kind: 'fold',
    stopsOn: undefined,
    admit: () => refuseEndless('findLastIndex', size),
    conclude: ({ total }) => (total as number) - 1,
  };
  const upToMatch = dropUntil(input, BACK, callback, keepIfPassed);
  return new Sink(upToMatch, BACK, lastPosition, addOne, 0);
}
