import * as deiter from '../../../src';
import { fileLines, fileLinesAsync } from '../../../src/node';
import { goodArguments, WITH_CALLBACK, WITH_COUNT } from '../../support/helpers';
import { thrownBy } from '../../support/sources';

const { range, seq } = deiter;
const functions = { ...deiter, fileLines, fileLinesAsync };
const none = () => [];
const badSignal = { signal: 1 };

const startsWith = (work, name) =>
  expect(thrownBy(work).message.slice(0, name.length + 1)).toBe(`${name}(`);

test.each([
  ...'from fromAsync concat concatAsync zip zipAsync merge mergeAsync seq doubleEnded'
    .split(' ')
    .map((name) => [name, [1]]),
  ...'fromEnds fromEndsAsync lines graphemes blobLines capabilityOf configure'
    .split(' ')
    .map((name) => [name, [1]]),
  ['repeat', [1, -1]],
  ['split', [1, ',']],
  ['split', ['a', 1]],
  ['range', [0, 'a']],
  ['rangeFrom', [0, none]],
  ['seq', [range(0, 1)]],
  ['configure', [{ codegen: 1 }]],
  ['configure', [{ negativeIndex: 1 }]],
  ['configure', [{ bufferLimit: -1 }]],
  ['fromAsync', [[], badSignal]],
  ['fromEndsAsync', [{ forward: none, backward: none, key: String, ...badSignal }]],
  ['zipAsync', [[], badSignal]],
  ['mergeAsync', [[], none, badSignal]],
  ['fileLines', [{}]],
  ['fileLinesAsync', [{}]],
  ['fileLinesAsync', ['a', badSignal]],
  ['blobLines', [new Blob([]), badSignal]],
])('an error of %s starts with its name, given %p', (name, args) => {
  startsWith(() => functions[name](...args), name);
});

describe.each([
  ['sync', () => range(0, 3)],
  ['async', () => range(0, 3).toAsync()],
])('an error of a %s helper starts with its name', (_, open) => {
  test.each([
    ...WITH_CALLBACK.map((name) => [name, [1]]),
    ...WITH_COUNT.map((name) => [name, [-1]]),
    ...'chunks chunksLast windows windowsLast stepBy pipe zipWith'
      .split(' ')
      .map((name) => [name, [0]]),
    ['at', [1n]],
    ['slice', [1n]],
    ['slice', [0, 1n]],
    ['unpack', [-1, 0]],
    ['unpack', [0, -1]],
    ['includes', [0, -1]],
    ['includes', [0, -Infinity]],
    ['tee', [2 ** 30]],
    ['zipWith', [[], 1]],
    ['toAsync', [badSignal]],
  ])('%s, given %p', (name, args) => startsWith(() => open()[name](...args), name));
});

test.each(['count', 'sum', 'minBy', 'maxBy', 'findLastIndex'])(
  '%s names itself on an endless input',
  (name) => {
    startsWith(() => deiter.repeat(1)[name](...goodArguments(name)), name);
  },
);

test('a seq names itself when its function gives one iterator twice', () => {
  const once = range(0, 3);
  startsWith(() => seq(() => once).toArray(), 'seq');
});

test.each([
  [() => fileLines('a', { start: -1 }), 'fileLines(path, { start }) needs a byte offset'],
  [() => fileLinesAsync('a', { end: -1 }), 'fileLinesAsync(path, { end }) needs a byte offset'],
  [() => deiter.blobLines(new Blob([]), { start: '' }), 'blobLines(blob, { start }) needs a byte'],
])('a bad option is shown in its place: %#', (work, message) => expect(work).toThrow(message));

test.each([...WITH_CALLBACK, ...WITH_COUNT])('a stack trace names the method %s', (helper) => {
  for (const subject of [range(0, 1), range(0, 1).toAsync()]) {
    expect(thrownBy(() => subject[helper](-1)).stack).toContain(`DoubleEndedIterator.${helper} (`);
  }
});
