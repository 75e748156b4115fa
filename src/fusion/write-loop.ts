import type { End } from '../core/ends';
import { IDLE, RUNNING } from '../core/guarded';
import {
  applyStage,
  counter,
  each,
  nextIndex,
  nextPosition,
  readParts,
  sign,
  wantsItem,
} from './fragments';
import type { SinkKind } from './key';
import type { Shape } from './parts';

/**
 * The body of a `Loop` for one shape. Over an array or a range it leaves the cursors alone, and
 * works positions and indexes out from `n`, the number of items before this one.
 *
 * Rare cases only `break`: code that has never run keeps V8 from hoisting checks out of the loop.
 */
export function writeLoop(shapes: readonly Shape[], sink: SinkKind, end: End): string {
  const origins = each(shapes, 1, (n, { end }) => `var i${n}=${counter(n, end)};`);
  const [setUp, consume] = writeSink(sink, end, notePassed(shapes.length - 1));
  return (
    `${readParts(shapes)}${origins}var i0=${nextPosition(shapes[0].end)},` +
    `{callback,total,index,goal:{stopsOn}}=sink;${setUp}` +
    `for(var n=0;${wantsItem(shapes)}n<run.limit;n++){${writeParts(shapes)}${consume}}` +
    'sink.index=index;sink.total=total;return n;'
  );
}

/** Goes before any of the user's code, since only that could ask. */
function notePassed(stages: number): string {
  return `run.passed=${stages};`;
}

function writeParts(shapes: readonly Shape[]): string {
  let seesEveryPosition = true;
  return each(shapes, 0, (n, { kind, end }) => {
    // `|0` spares V8 an overflow check, which it would keep even for an index that is never used.
    const index = seesEveryPosition ? `(i${n}${sign(end)}n|0)` : nextIndex(n, end);
    seesEveryPosition &&= kind !== 'steps' && kind !== 'other' && kind !== 'filter';
    if (n === 0) return notePassed(0) + writeSource(kind, end, index);
    const code = applyStage(n, kind, index);
    return code && n > 1 ? notePassed(n - 1) + code : code;
  });
}

function writeSource(kind: Shape['kind'], end: End, at: string): string {
  const take = 'run.taken=n+1;let item=';
  if (kind === 'array') return `if(${at}>=items.length)break;${take}items[${at}];`;
  if (kind === 'range') return `${take}start+step*${at};`;
  const pull = `let item=p0.pull(${end});if(item===DONE)break;`;
  // The guard of a `Stepper`, written out so that V8 can inline the steps.
  return kind === 'steps' ? `if(c0.state)break;c0.state=${RUNNING};${pull}c0.state=${IDLE};` : pull;
}

function writeSink(kind: SinkKind, end: End, note: string): [setUp: string, body: string] {
  const args = `item,index${sign(end).repeat(2)}${kind === 'visit' ? ',NO_MEMO' : ''}`;
  const fold = `${note}total=callback(total,${args});`;
  if (kind === 'fold') return ['', fold];
  // Told that the total starts as a number, V8 keeps a fraction in a register, not on the heap.
  if (kind === 'sum') return ["if(typeof total!=='number')return 0;total=+total;", fold];
  if (kind === 'toArray') {
    const room = 'run.limit=Math.min(run.limit,settings.bufferLimit-total.length)|0;';
    return [room, 'total.push(item);'];
  }
  return ['', `${note}if(!!callback(${args})===stopsOn){total=item;n=-1;break;}`];
}
