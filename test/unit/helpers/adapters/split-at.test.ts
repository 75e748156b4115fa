import { range } from '../../../../src';
import { Boom, D, item, tracked, upTo } from '../../../support/sources';

test('splitAt skips a closed head in O(1), and a full head ignores a later error', () => {
  const [closed, tail] = range(0, 2 ** 50).splitAt(2 ** 49);
  closed.return();
  expect(tail.next()).toEqual(item(2 ** 49));

  const [head, failing] = tracked(upTo(9), D, { failAt: 2 })[0].splitAt(2);
  expect(() => failing.next()).toThrow(Boom);
  expect(head.toArray()).toEqual([0, 1]);
});
