import { range, rangeFrom } from '../../../../src';
import { boom, thrownBy } from '../../../support/sources';

test('count pulls every item, and refuses an endless iterator at once', () => {
  const seen = jest.fn();
  expect(range(0, 3).tap(seen).count()).toBe(3);
  expect(seen).toHaveBeenCalledTimes(3);
  const endless = rangeFrom(0).tap(boom);
  expect(thrownBy(() => endless.count())).toStrictEqual(
    new RangeError(
      'count() cannot reach the end of an endless iterator. Call .take(n) first, or .takeLast(n) to read from the back.',
    ),
  );
  expect(endless.size).toBe(0);
});
