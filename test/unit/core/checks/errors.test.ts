import { doubleEnded, range } from '../../../../src';

test.each([
  ['text', 'the string "text"'],
  ['x'.repeat(99), `the string "${'x'.repeat(40)}"`],
  [3n, '3n'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('s'), 'Symbol(s)'],
  [[], 'an array'],
  [Object.create(null), 'an object'],
  [Promise.resolve(), 'a promise (await it first)'],
])('a message says what was given: %p', (value, words) => {
  expect(() => doubleEnded(value)).toThrow(
    new TypeError(`doubleEnded() needs a function, but got ${words}.`),
  );
});

test('a message never shows the source of a function', () => {
  expect(() => range(0, 1).take(() => 'secret')).toThrow(/but got a function\.$/);
});
