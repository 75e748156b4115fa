import { feed, Puller } from '../../../src/api/unfused';
import { BACK } from '../../../src/core/ends';
import { consume } from '../../../src/helpers/consumers/consume';
import { toArray } from '../../../src/helpers/consumers/to-array';
import { fromArray } from '../../../src/sources/indexed-cursor';

test('the stand-in for fusion pulls and feeds', () => {
  const cursor = fromArray([1, 2, 3]);
  expect(new Puller().pull(cursor, BACK)).toBe(3);
  expect(consume(toArray({ input: cursor, capability: 'double-ended' }), feed)).toEqual([1, 2]);
});
