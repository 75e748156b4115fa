import type { End } from '../core/ends';
import { IDLE, RUNNING } from '../core/guarded';
import { counter, nextIndex, nextPosition, readParts, sign } from './fragments';
import type { SinkKind } from './key';
import type { Shape } from './parts';

/** What runs before the loop, for each item, and after the loop. */
type Fragment = readonly [setUp: string, body: string, handOver?: string];

/** Goes before any of the user's code, which alone could ask. */
const notePassed = (stages: number): string => `run.passed = ${stages};`;

/**
 * The body of a `Loop` for one shape. Over an array or a range it leaves the cursors alone, and
 * works positions and indexes out from `n`, the number of items before this one.
 *
 * Rare cases only `break`: code that has never run keeps V8 from hoisting checks out of the loop.
 */
export function writeLoop(shapes: readonly Shape[], sink: SinkKind, end: End): string {
  const fragments = [
    ...partFragments(shapes),
    sinkFragment(sink, end, notePassed(shapes.length - 1)),
  ];
  const all = (part: 0 | 1 | 2): string => fragments.map((fragment) => fragment[part]).join('');
  return (
    `${readParts(shapes)}${all(0)}` +
    `let n = 0; for (; n < run.limit; n++) { ${notePassed(0)} ${all(1)} } ${all(2)} return n;`
  );
}

function partFragments(shapes: readonly Shape[]): Fragment[] {
  let seesEveryPosition = true;
  return shapes.map(({ kind, end }, order) => {
    // `| 0` spares V8 an overflow check, which it would keep even for an index that is never used.
    const index = seesEveryPosition ? `i${order} ${sign(end)} n | 0` : nextIndex(order, end);
    seesEveryPosition &&= kind !== 'steps' && kind !== 'other' && kind !== 'filter';
    const passed = order > 1 ? notePassed(order - 1) : '';
    const body = {
      array: `if ((${index}) >= items.length) break; run.taken = n + 1; let item = items[${index}];`,
      range: `run.taken = n + 1; let item = start + step * (${index});`,
      steps:
        `if (c0.state) break; c0.state = ${RUNNING};` +
        `let item = p0.pull(${end}); if (item === DONE) break; c0.state = ${IDLE};`,
      other: `let item = c0.pull(${end}); if (item === DONE) break;`,
      map: `${passed} item = f${order}(item, ${index});`,
      filter: `${passed} if (!f${order}(item, ${index})) continue;`,
      take: `run.limit = --p${order}.remaining ? run.limit : 0;`,
      reverse: '',
    }[kind];
    return [
      `const i${order} = ${order === 0 ? nextPosition(end) : `p${order}.${counter(end)}`};`,
      body,
    ];
  });
}

function sinkFragment(kind: SinkKind, end: End, passed: string): Fragment {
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
    return [setUp + hint, `${passed} total = callback(total, ${args});`, handOver];
  }
  return [
    setUp,
    `${passed} if (!!callback(${args}) === stopsOn) { total = item; break; }`,
    `${handOver} if (total !== DONE) return -1;`,
  ];
}
