import fc from 'fast-check';
import { bytes } from '../support/files';
import {
  checkLines,
  commonOptions,
  many,
  maybe,
  SAVED_AS,
  SOURCES,
  sources,
} from '../support/line-sources';
import { plainLines } from '../support/plain-lines';
import { ends, often, upTo } from '../support/sources';

/** Sorted by a number that often repeats, with runs of lines that have none. */
const logs = fc
  .tuple(
    many(
      fc.record({
        rise: fc.constantFrom(0, 0, 1, 3, undefined, undefined),
        rest: fc.constantFrom('', ' é', ' 上𝌆', ' x'.repeat(150), '\rsoft'),
        copies: fc.constantFrom(1, 1, 1, 12),
        ending: fc.constantFrom('\n', '\r\n'),
      }),
      25,
    ),
    fc.constantFrom('', ' unfinished', '99'),
    fc.constantFrom(...SAVED_AS),
  )
  .map(([entries, last, form]) => {
    let key = 0;
    const text = entries.map(({ rise, rest, copies, ending }) =>
      `${rise === undefined ? '' : (key += rise)}${rest}${ending}`.repeat(copies),
    );
    return form(text.join('') + last);
  });

const KEYS = [
  (n) => n,
  (n) => new Date(n),
  (n) => (Number.isNaN(n) ? undefined : BigInt(n)),
  (n) => (Number.isNaN(n) ? undefined : String(n).padStart(3, '0')),
];

test('a window of keys, with any other options, gives the lines of a plain reading', () =>
  fc.assert(
    fc.asyncProperty(
      sources,
      logs,
      fc.record({
        ...commonOptions,
        end: maybe(fc.nat(5000)),
        matching: maybe(fc.constantFrom('é', /^1/)),
      }),
      fc.tuple(maybe(fc.integer({ min: -1, max: 12 })), maybe(fc.nat(25))),
      fc.constantFrom(...KEYS),
      ends,
      (source, content, options, bounds, asKey, methods) => {
        const [from, to] = bounds.map((bound) => (bound === undefined ? bound : asKey(bound)));
        const sortedBy = (text) => asKey(parseInt(text));
        const blockSize = options.blockSize && options.blockSize * (source === 'file' ? 1 : 20);
        return checkLines(source, content, { ...options, blockSize, sortedBy, from, to }, methods);
      },
    ),
    often(4),
  ));

const seekableSources = sources.filter((name) => name !== 'pipe');

test('a small file in any order gives the lines of a plain filter', () =>
  fc.assert(
    fc.asyncProperty(
      seekableSources,
      many(maybe(fc.nat(9)), 200),
      fc.nat(9),
      fc.nat(9),
      ends,
      (source, keys, from, to, methods) => {
        const content = bytes(keys.map((key, at) => `${key} line ${at}`).join('\n'));
        return checkLines(source, content, { sortedBy: parseFloat, from, to }, methods);
      },
    ),
  ));

/** Each entry takes under 260 bytes, so one that is 60 places late has moved less than 16 KiB. */
const ENTRIES = 1500;
const LATEST = 60;

const rising = (length, first = 0) => upTo(length).map((n) => first + Math.floor(n / 2));

const lateWriters = many(fc.tuple(fc.nat(ENTRIES - 1), fc.nat(LATEST)), 300).map((pairs) => {
  const delays = new Map(pairs);
  const writtenAt = (n) => n + (delays.get(n) ?? 0);
  const keys = rising(ENTRIES);
  return upTo(ENTRIES)
    .sort((a, b) => writtenAt(a) - writtenAt(b))
    .map((n) => keys[n]);
});

const ORDERS = {
  'late writers': lateWriters,
  'a restarted clock': fc
    .integer({ min: 1, max: ENTRIES - 1 })
    .map((at) => [...rising(at, 1000), ...rising(ENTRIES - at)]),
  'joined runs': fc
    .integer({ min: 2, max: 3 })
    .map((runs) => upTo(runs).flatMap(() => rising(ENTRIES / runs).map((key) => key * runs))),
  'the newest line first': fc.constant(rising(ENTRIES).reverse()),
};

const entryOf = (key, n) => {
  const trace = n % 7 === 0 ? '\n\tat frame one\n\tat frame two é' : '';
  return `${key} entry ${n} ${'.'.repeat(100 + (n % 90))}${trace}\n`;
};

const largeOptions = fc.record({
  offsets: fc.boolean(),
  blockSize: maybe(fc.constantFrom(1000, 20_000)),
  start: maybe(fc.nat(100_000)),
  end: maybe(fc.integer({ min: 150_000, max: 300_000 })),
  matching: maybe(fc.constantFrom('frame', /entry \d*7 /)),
});

const bounds = fc
  .tuple(fc.nat(1500), fc.nat(20), fc.constantFrom('both', 'both', 'both', 'from', 'to'))
  .map(([from, width, given]) => ({
    from: given === 'to' ? undefined : from % (width % 2 ? 750 : 1500),
    to: given === 'from' ? undefined : (from % (width % 2 ? 750 : 1500)) + width,
  }));

test.each(Object.entries(ORDERS))(
  'a log with %s gives the lines of a plain filter',
  (name, orders) =>
    fc.assert(
      fc.asyncProperty(
        seekableSources,
        orders,
        largeOptions,
        bounds,
        fc.nat(40),
        async (source, keys, others, window, fromBack) => {
          const content = bytes(keys.map(entryOf).join(''));
          // Late writers must be handled by bisection, and not by a scan.
          const onUnsorted = name === 'late writers' ? 'throw' : 'scan';
          const options = { ...others, ...window, onUnsorted, sortedBy: parseInt };
          const expected = plainLines(content, options).map(({ text, start, end }) =>
            options.offsets ? { text, start, end } : text,
          );
          const lines = SOURCES[source](content, options);
          const newest = await lines.borrow().takeLast(fromBack).toArray();
          const rest = await lines.toArray();
          expect(JSON.stringify([...rest, ...newest])).toBe(JSON.stringify(expected));
        },
      ),
      often(0.3),
    ),
);

test('a pipe in any order gives the lines of a plain filter, up to its first key past the window', () =>
  fc.assert(
    fc.property(many(fc.nat(9), 60), fc.nat(9), fc.nat(9), (keys, from, to) => {
      const content = bytes(keys.map((key) => `${key}\n`).join(''));
      const stop = [...keys, Infinity].findIndex((key) => key >= to);
      const lines = SOURCES.pipe(content, { sortedBy: Number, from, to });
      expect(lines.map(Number).toArray()).toEqual(keys.slice(0, stop).filter((key) => key >= from));
    }),
  ));

test('a pipe that has been far out of order is read past the end of the window', () => {
  const keys = [...Array(400).fill(5), 1, 9, 5];
  const content = bytes(keys.map((key) => `${key} ${'.'.repeat(100)}\n`).join(''));
  expect(SOURCES.pipe(content, { sortedBy: parseInt, from: 5, to: 6 }).count()).toBe(401);
});

const SHAPES = {
  'short lines': [4000, (key) => `${key} ${'.'.repeat(40)}\n`],
  'long lines': [400, (key) => `${key} ${'.'.repeat(1000)}\n`],
  'very long lines': [40, (key) => `${key} ${'.'.repeat(40_000)}\n`],
  'stack traces': [300, (key) => `${key} failed\n${`\tat ${'.'.repeat(90)}\n`.repeat(20)}`],
};

/** Every position is tried in a long run, and a spread of them otherwise. */
const STRAY_POSITIONS = often(0.3).numRuns;

test.each(Object.entries(SHAPES))(
  'among %s, a stray key costs no other line',
  (_, [count, entryOf]) => {
    const entries = upTo(count).map(entryOf);
    const step = Math.ceil(count / STRAY_POSITIONS);
    for (let position = step >> 1; position < count; position += step) {
      const isHigh = position < count / 2;
      // The key that misleads a bisection most lies just beyond the window.
      const from = position + Math.round(count * (isHigh ? 0.2 : -0.25));
      const to = from + Math.ceil(count / 50);
      const content = entries.with(position, entryOf(isHigh ? to + 1 : from - 1)).join('');
      const lines = SOURCES.file(content, { sortedBy: parseInt, from, to });
      expect(`${lines.join('\n')}\n` === entries.slice(from, to).join('') || position).toBe(true);
    }
  },
);
