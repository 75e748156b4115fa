import type { End } from '../core/ends';
import { counter, nextIndex, nextPosition, readRun, sign } from './fragments';
import type { Shape, SinkKind } from './shape';

/** What runs before the loop, for each item, and after the loop. */
type Fragment = readonly [setUp: string, body: string, handOver?: string];

/**
 * The body of a `Loop` for one shape. Over an array or a range it leaves the cursors alone, and
 * works positions and indexes out from `n`, the number of items before this one.
 *
 * Rare cases only `break`: code that has never run keeps V8 from hoisting checks out of the loop.
 */
export function writeLoop(shape: Shape, sink: SinkKind, end: End): string {
  const fragments = [sourceFragment(shape), ...stageFragments(shape), sinkFragment(sink, end)];
  const all = (part: 0 | 1 | 2): string => fragments.map((fragment) => fragment[part]).join('');
  return (
    `${readRun(shape)}${all(0)}` +
    `let n = 0; for (; n < run.limit; n++) { run.passed = 0; ${all(1)} } ${all(2)} return n;`
  );
}

function sourceFragment({ kind, end }: Shape): Fragment {
  if (kind === 'other') return ['', `let item = source.pull(${end}); if (item === DONE) break;`];
  return [
    `const origin = ${nextPosition(end)};`,
    // `| 0` spares V8 an overflow check, which it would keep even for an index that is never used.
    `const at = origin ${sign(end)} n | 0;` +
      (kind === 'array'
        ? 'if (at >= items.length) break; run.taken = n + 1; let item = items[at];'
        : 'run.taken = n + 1; let item = itemAt(at);'),
  ];
}

function stageFragments(shape: Shape): Fragment[] {
  let seesEveryPosition = shape.kind !== 'other';
  return shape.stages.map(({ kind, end }, order) => {
    const index = seesEveryPosition ? `i${order} ${sign(end)} n | 0` : nextIndex(order, end);
    seesEveryPosition &&= kind !== 'filter';
    const body = {
      map: `item = f${order}(item, ${index});`,
      filter: `if (!f${order}(item, ${index})) continue;`,
      take: `run.limit = --p${order}.remaining ? run.limit : 0;`,
      reverse: '',
    }[kind];
    return [`const i${order} = p${order}.${counter(end)};`, `${body} run.passed = ${order + 1};`];
  });
}

function sinkFragment(kind: SinkKind, end: End): Fragment {
  const setUp = 'let { callback, total, index, goal: { stopsOn } } = sink;';
  const handOver = 'sink.index = index; sink.total = total;';
  const args = `item, index${sign(end).repeat(2)}${kind === 'visit' ? ', NO_MEMO' : ''}`;
  if (kind === 'toArray') {
    return [
      `${setUp} run.limit = Math.min(run.limit, settings.bufferLimit - total.length) | 0;`,
      'total.push(item);',
    ];
  }
  if (kind === 'fold' || kind === 'sum') {
    // Told that the total starts as a number, V8 keeps a fraction in a register, not on the heap.
    const hint = kind === 'sum' ? "if (typeof total !== 'number') return 0; total = +total;" : '';
    return [setUp + hint, `total = callback(total, ${args});`, handOver];
  }
  return [
    setUp,
    `if (!!callback(${args}) === stopsOn) { total = item; break; }`,
    `${handOver} if (total !== DONE) return -1;`,
  ];
}
