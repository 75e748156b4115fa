import { FRONT } from '../core/ends';
import { counter, nextIndex, readStages, sign } from './fragments';
import type { Shape, SinkPart } from './shape';

/** What runs before the loop, for each item, and after the loop. */
type Fragment = readonly [setUp: string, body: string, handOver?: string];

/**
 * The body of a `Loop` for one shape. Over an array or a range it leaves the cursors alone, and
 * works positions and indexes out from `n`, the number of items before this one.
 *
 * Rare cases only `break`: code that has never run keeps V8 from hoisting checks out of the loop.
 */
export function writeLoop(shape: Shape, sink: SinkPart): string {
  const fragments = [
    sourceFragment(shape),
    ...shape.stages.map((_, order) => stageFragment(shape, order)),
    sinkFragment(sink),
  ];
  const all = (part: 0 | 1 | 2): string => fragments.map((fragment) => fragment[part]).join('');
  return (
    `${readStages(shape)}${all(0)}` +
    `let n = 0; for (; n < run.limit; n++) { run.passed = 0; ${all(1)} } ${all(2)} return n;`
  );
}

function sourceFragment({ source: { kind, end } }: Shape): Fragment {
  if (kind === 'other') return ['', `let item = source.pull(${end}); if (item === DONE) break;`];
  const origin = end === FRONT ? 'source.front' : 'source.back - 1';
  return [
    `const { items, start, step } = source, origin = ${origin};`,
    // `| 0` spares V8 an overflow check, which it would keep even for an index that is never used.
    `const at = origin ${sign(end)} n | 0;` +
      (kind === 'range'
        ? 'run.taken = n + 1; let item = start + step * at;'
        : 'if (at >= items.length) break; run.taken = n + 1; let item = items[at];'),
  ];
}

function stageFragment({ source, stages }: Shape, order: number): Fragment {
  const { kind, end } = stages[order];
  const passed = `run.passed = ${order + 1};`;
  if (kind === 'take') return ['', `run.limit = --c${order}.remaining ? run.limit : 0; ${passed}`];

  const seesEveryItem = stages.slice(0, order).every((stage) => stage.kind !== 'filter');
  const isCounted = source.kind !== 'other' && seesEveryItem;
  const index = isCounted ? `i${order} ${sign(end)} n | 0` : nextIndex(`p${order}`, end);
  const call = `f${order}(item, ${index})`;
  return [
    `const i${order} = p${order}.${counter(end)};`,
    (kind === 'map' ? `item = ${call};` : `if (!${call}) continue;`) + passed,
  ];
}

function sinkFragment({ kind, end }: SinkPart): Fragment {
  if (kind === 'count') return ['', 'sink.total++;'];
  if (kind === 'toArray') {
    return [
      'const out = sink.items; run.limit = Math.min(run.limit, settings.bufferLimit - out.length) | 0;',
      'out.push(item);',
    ];
  }
  const field = `sink.positions.${counter(end)}`;
  const setUp = `let { callback, total } = sink, index = ${field};`;
  const args = `item, index${sign(end).repeat(2)}${kind === 'visit' ? ', NO_MEMO' : ''}`;
  if (kind === 'reduce' || kind === 'sum') {
    // Told that the total starts as a number, V8 keeps a fraction in a register, not on the heap.
    const hint = kind === 'sum' ? "if (typeof total !== 'number') return 0; total = +total;" : '';
    return [
      setUp + hint,
      `total = callback(total, ${args});`,
      `${field} = index; sink.total = total;`,
    ];
  }
  return [
    `${setUp} let { found, goal: { stopsOn } } = sink;`,
    `if (!!callback(${args}) === stopsOn) { found = item; break; }`,
    `${field} = index; sink.found = found; if (found !== DONE) return -1;`,
  ];
}
