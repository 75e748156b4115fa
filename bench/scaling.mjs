import { from, merge, range } from 'deiter';
import { count, upTo } from './support/data.mjs';
import { inProcess, liveBytes, nanoseconds } from './support/measure.mjs';
import { figure, report } from './support/report.mjs';

const SIZES = [1e4, 1e5, 1e6, 1e7];

function inStep([a, b]) {
  let pulls = 0;
  while (!a.next().done && !b.next().done) pulls++;
  return pulls;
}

function interleaved(length, inputs) {
  return merge(
    upTo(inputs).map((first) => range(first, length, inputs)),
    (a, b) => a - b,
  );
}

/** Each reads the whole of the forward-only or double-ended iterator that it is given. */
const CASES = {
  '`map`, `filter`, `reduce` over a range': [
    (n) => range(0, n),
    (items) =>
      items
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
  ],
  '`forEach` with `memo`': [count, (items) => items.forEach((x, i, memo) => memo[i >> 1])],
  '`tee`, one branch after the other': [
    count,
    (items) => items.tee().map((branch) => branch.count()),
  ],
  '`tee`, in step': [count, (items) => inStep(items.tee())],
  '`buffered`, read from the back': [count, (items) => items.buffered().reverse().count()],
  '`slice(0, -n / 2)`': [count, (items, n) => items.slice(0, -n / 2).count()],
  '`slice(-10)`': [count, (items) => items.slice(-10).toArray()],
  '`windows(3)`': [count, (items) => items.windows(3).count()],
  '`chunkBy`, runs of 4': [count, (items) => items.chunkBy((_, x) => x % 4 > 0).count()],
  '`chunkBy`, one run': [count, (items) => items.chunkBy(() => true).count()],
  '`unique`, 100 keys': [count, (items) => items.unique((x) => x % 100).count()],
  '`unique`, all distinct': [count, (items) => items.unique().count()],
  '`merge` of 2': [(n) => interleaved(n, 2), (items) => items.count()],
  '`merge` of 1,000': [(n) => interleaved(n, 1000), (items) => items.count()],
};

/** The growth of the live heap between the first item and the last. */
function heldBytes([source, consume], n) {
  const samples = [];
  const sample = (x) => (x === 0 || x === n - 1) && samples.push(liveBytes());
  consume(from(source(n)).tap(sample), n);
  return Math.max(samples[1] - samples[0], 0);
}

const [row, size] = process.argv.slice(2).map(Number);
if (size) {
  const measured = Object.values(CASES)[row];
  const [source, consume] = measured;
  const time = nanoseconds(() => consume(from(source(size)), size)) / size;
  console.log(JSON.stringify({ time, bytes: heldBytes(measured, size) }));
} else {
  const rows = upTo(Object.keys(CASES).length).map((index) => [
    Object.keys(CASES)[index],
    ...SIZES.map((items) => {
      const { time, bytes } = inProcess(new URL(import.meta.url), [index, items]);
      return `${figure(time)} ns, ${(bytes / 1e6).toFixed(1)} MB`;
    }),
  ]);
  await report(undefined, [
    {
      caption:
        'Time an item, and the memory held at the last item. The source is a generator unless named:',
      rows: [['items', ...SIZES.map((items) => figure(items))], ...rows],
    },
  ]);
}
