import { tracked, upTo } from '../../../support/sources';

test('nextN and nextLastN pull no more than asked and leave the iterator open', () => {
  const [input, stats] = tracked(upTo(6));
  expect([input.nextN(2), input.nextLastN(2), input.nextN(0)]).toEqual([[0, 1], [4, 5], []]);
  expect(stats).toMatchObject({ pulls: 4, closes: 0 });
  expect(input.nextLastN(Infinity)).toEqual([2, 3]);
});
