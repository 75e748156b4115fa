import { configure, from, range, rangeFrom, repeat } from '../../../../src';
import { B, boom, F, restrict, thrownBy, tracked, upTo } from '../../../support/sources';

/** `[name, capability, hold(input, n), whether a known size foretells it]`: each holds n items. */
const HOLDERS = [
  ['toArray', B, (input) => input.toArray(), true],
  ['join', F, (input) => input.join(), true],
  ['memo', F, (input) => input.forEach((x, index, memo) => memo), true],
  ['buffered', F, (input) => input.buffered().last(), true],
  [
    'an inner of flatMap',
    F,
    (input) =>
      from([0])
        .flatMap(() => input)
        .last(),
    true,
  ],
  ['chunks', F, (input, n) => input.chunks(n).first(), true],
  ['windows', F, (input, n) => input.windows(n).first(), true],
  ['nextN', F, (input, n) => input.nextN(n), true],
  ['unpack', undefined, (input, n) => input.unpack(2, n - 2), true],
  ['splitAt', F, (input, n) => input.splitAt(n)[1].next(), true],
  ['tee', F, (input) => input.tee()[0].count(), false],
  [
    'tee, from both ends',
    undefined,
    (input) => ((a) => [a.nextLast(), a.count()])(input.tee()[0]),
    false,
  ],
  ['slice(-n)', F, (input, n) => input.slice(-n).first(), false],
  ['slice(0, -n)', F, (input, n) => input.slice(0, -n).first(), false],
  ['slice(-n) from the front', undefined, (input, n) => input.slice(-n).first(), false],
];

beforeEach(() => configure({ bufferLimit: 4 }));

describe.each(HOLDERS)('%s', (_, capability, hold, isForetold) => {
  test('may reach the limit', () => {
    expect(() => hold(tracked(upTo(4), capability)[0], 4)).not.toThrow();
  });

  test('throws past it, names the setting and closes its input', () => {
    const [input, stats] = tracked(upTo(9), capability);
    const error = thrownBy(() => hold(input, 5));
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(
      /^Cannot hold 5 items: bufferLimit is 4\..*configure\({ bufferLimit }\)/,
    );
    expect(stats).toMatchObject({ closes: 1, misuses: 0 });
  });

  if (!isForetold) return;
  test('throws before any pull if the size shows it', () => {
    const input = restrict(range(0, 9).tap(boom), capability ?? 'double-ended');
    expect(() => hold(input, 5)).toThrow(RangeError);
    expect(input.size).toBe(0);
  });
});

test('an endless iterator is refused at once', () => {
  expect(() => repeat(1).toArray()).toThrow(/Cannot hold an endless iterator/);
  expect(() => rangeFrom(0).tap(boom).slice(0, -5).next()).toThrow(RangeError);
});

test('a search with memo may stop in time, so a large size alone does not refuse it', () => {
  expect(rangeFrom(0).some((x, index, memo) => memo.length === 4)).toBe(true);
  expect(() => rangeFrom(0).some((x, index, memo) => memo.length === 5)).toThrow(RangeError);
});

test('consumers that hold nothing are not limited', () => {
  const consumed = [
    range(0, 9).forEach((x, index) => index),
    range(0, 9).drain(),
    range(0, 9).find((x) => x > 7),
  ];
  expect(consumed).toEqual([undefined, undefined, 8]);
});

test('configure changes only what it is given, and nothing if any of it is bad', () => {
  configure({ codegen: false });
  expect(() => configure({ bufferLimit: 9, codegen: 'no' })).toThrow(
    /^configure\(\) needs true or false for codegen/,
  );
  expect(() => configure({ bufferLimit: -1 })).toThrow(
    /^configure\({ bufferLimit }\) needs a count/,
  );
  expect(() => configure(9)).toThrow(/^configure\(\) needs an object of options/);
  expect(() => range(0, 5).toArray()).toThrow(RangeError);
  configure({ bufferLimit: Infinity });
  expect(range(0, 5).toArray()).toHaveLength(5);
});

test('the default is 2 ** 26', async () => {
  await jest.isolateModulesAsync(async () => {
    const fresh = await import('../../../../src');
    expect(() => fresh.range(0, 2 ** 26 + 1).toArray()).toThrow(`bufferLimit is ${2 ** 26}.`);
  });
});

test("a tee branch's two ends share one limit", () => {
  const [reader] = range(0, 9).tee();
  expect([reader.nextN(2), reader.nextLastN(2)].flat()).toEqual([0, 1, 7, 8]);
  expect(() => reader.next()).toThrow(RangeError);
});
