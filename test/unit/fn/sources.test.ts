import * as deiter from '../../../src';
import * as fn from '../../../src/fn';
import { thrownBy } from '../../support/sources';

const ascending = (a, b) => a - b;
const shown = (made) => ({
  ends: made.capability,
  size: made.size,
  items: fn.pipe(made, fn.slice(0, 5), fn.toArray()),
});

test.each([
  ['from', ['a𝌆']],
  ['range', [1, 2, { count: 3, inclusive: true }]],
  ['rangeFrom', [5n, -1n]],
  ['repeat', ['a']],
  ['lines', ['a\r\nb']],
  ['split', ['a,b', ',']],
  ['graphemes', ['a👍🏽']],
  ['fromEnds', [{ forward: () => [1, 2], backward: () => [2, 1], compare: ascending }]],
  ['concat', [[1], new Set([2])]],
  ['zip', [[[1], [2, 3]], { mode: 'longest' }]],
  ['merge', [[[1, 3], [2]], ascending]],
])("%s gives a plain iterator of what deiter's gives", (name, args) => {
  expect(shown(fn[name](...args))).toEqual(shown(deiter[name](...args)));
  expect('reverse' in fn[name](...args)).toBe(false);
});

test.each(
  'from range rangeFrom doubleEnded lines split graphemes fromEnds concat zip merge'.split(' '),
)("%s refuses what deiter's refuses", (name) =>
  expect(thrownBy(() => fn[name](null))).toStrictEqual(thrownBy(() => deiter[name](null))),
);

test('doubleEnded passes on `this` and the arguments', () => {
  const ends = fn.doubleEnded(function* (context, suffix) {
    for (;;) yield this.prefix + context.method + suffix;
  });
  expect(ends.call({ prefix: '<' }, '>').nextLast().value).toBe('<nextLast>');
});
