import { tracked, upTo } from '../../../support/sources';

test('nextN and nextLastN pull no more than asked and leave the iterator open', () => {
  const [input, stats] = tracked(upTo(6));
  expect(input.nextN(2)).toEqual([0, 1]);
  expect(input.nextLastN(2)).toEqual([4, 5]);
  expect(input.nextN(0)).toEqual([]);
  expect(stats).toMatchObject({ pulls: 4, closes: 0 });
  expect(input.nextLastN(Infinity)).toEqual([2, 3]);
});
