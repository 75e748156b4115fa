import { fromAsync, range } from '../../../src';
import { silent, stateOf } from '../../support/sources';
import { recordWarnings } from '../../support/warnings';

const warnings = recordWarnings();

const CALLS = [
  ['toArray', []],
  ...['map', 'filter', 'flatMap', 'forEach', 'some', 'every', 'find'].map((name) => [
    name,
    [Array],
  ]),
  ['take', [2]],
  ['drop', [2]],
  ['reduce', [Array, 0]],
];
const started = (result) => result.toArray?.() ?? result;

test.each(CALLS)('an abort stops %s, and closes its source', async (helper, args) => {
  const controller = new AbortController();
  const { iterator, log } = silent();
  const pending = started(fromAsync(iterator)[helper](...args, { signal: controller.signal }));
  controller.abort('stop');
  expect(await stateOf(pending)).toBe('stop');
  expect(log).toEqual(['next', 'return']);
});

test('a signal that is aborted already rejects, with no call', async () => {
  const callback = jest.fn();
  await expect(
    fromAsync([1]).forEach(callback, { signal: AbortSignal.abort('stop') }),
  ).rejects.toBe('stop');
  expect(callback).not.toHaveBeenCalled();
});

test.each(CALLS)('%s takes a highWaterMark beside the signal', async (helper, args) => {
  const options = { signal: AbortSignal.abort('stop'), highWaterMark: 2 };
  await expect(started(fromAsync([1])[helper](...args, options))).rejects.toBe('stop');
});

test.each(CALLS)('%s refuses what is not a signal', (helper, args) => {
  expect(() => fromAsync([1])[helper](...args, { signal: 1 })).toThrow(
    `${helper}() needs an AbortSignal`,
  );
});

test.each([
  ['another key', { signal: AbortSignal.abort(), name: 'job' }],
  [
    'a class',
    new (class {
      signal = AbortSignal.abort();
    })(),
  ],
])('an object with %s is only a thisArg', async (_, thisArg) => {
  const callback = jest.fn();
  await fromAsync([1]).forEach(callback, thisArg);
  expect(callback.mock.contexts).toEqual([thisArg]);
  expect(warnings()).toEqual(
    'name' in thisArg ? [expect.stringContaining('not use the signal')] : [],
  );
});

test('options are still `this`', async () => {
  const [callback, options] = [jest.fn(), { signal: new AbortController().signal }];
  await fromAsync([1]).some(callback, options);
  expect(callback.mock.contexts[0]).toBe(options);
});

test('a sync iterator has no such options', () => {
  expect(range(0, 2).toArray({ signal: AbortSignal.abort() })).toEqual([0, 1]);
});

const concurrency = { concurrency: 4 };

test.each([
  ['map', [String, 4]],
  ['filter', [String, concurrency]],
  ['flatMap', [Array, concurrency]],
  ['tap', [String, concurrency]],
  ['findLast', [String, concurrency]],
  ['reduce', [String, 0, concurrency]],
  ['zipWith', [[], String, concurrency]],
  ['toArray', [concurrency]],
  ['toAsync', [concurrency]],
])('%s warns once of a concurrency that it ignores, in %p', async (helper, args) => {
  await started(fromAsync([1])[helper](...args));
  await started(fromAsync([1])[helper](...args));
  expect(warnings()).toEqual([
    expect.stringMatching(`${helper}.* use map.fn, { concurrency: n }.`),
  ]);
});

test.each([
  ['map', [String, concurrency]],
  ['forEach', [String, concurrency]],
  ['reduce', [String, concurrency]],
  ['scan', [String, concurrency]],
  ['includes', [concurrency]],
  ['intersperse', [concurrency]],
  ['filter', [String, { concurrency: undefined }]],
])('%s does not warn of %p', async (helper, args) => {
  await started(fromAsync([1])[helper](...args));
  expect(warnings()).toEqual([]);
});
