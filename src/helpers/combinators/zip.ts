import { areCertain } from '../../core/certain-size';
import { requireOptions } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { closeQuietly } from '../../core/closing';
import type { Cursor, Inputs, Producer } from '../../core/cursor';
import { type End, FRONT, reverseInPlace } from '../../core/ends';
import { type FusionStage, NEEDS_PLAIN_PULL } from '../../core/fusion-stage';
import { DONE, type Done, type Pulled, WAIT } from '../../core/pulled';
import { plus, remainderOf, type Size } from '../../core/size';
import { IndexedCursor } from '../../sources/indexed-cursor';
import { isIterableOrIterator, openIn, requireFront } from '../../sources/open';
import { type Reading, readingsOf } from '../shared/reading';
import { type Combinator, cursorOver, openList } from './open-inputs';

const MODES = ['shortest', 'longest', 'strict'] as const;
type ZipMode = (typeof MODES)[number];

export function zip(
  combinator: Combinator,
  sources: unknown,
  options?: { mode?: ZipMode; padding?: unknown },
): Cursor<unknown[]> {
  if (isIterableOrIterator(options)) {
    const advice = `Call it as ${combinator.name}([a, b]).`;
    throw wrongType(combinator.name, 'its inputs in one array, and then options', options, advice);
  }
  const given = requireOptions(combinator.name, options);
  const { mode = 'shortest' } = given;
  if (!MODES.includes(mode)) {
    throw wrongType(combinator.name, "a mode of 'shortest', 'longest' or 'strict'", mode);
  }
  const padding = mode === 'longest' ? given.padding : undefined;

  const list = openList(combinator, sources, 'an array of iterables');
  const inputs: Cursor<unknown>[] = [];
  try {
    for (let source = list.pull(FRONT); source !== DONE; source = list.pull(FRONT)) {
      inputs.push(openAtFront(combinator, source));
    }
    const pads = readPadding(combinator, padding, inputs.length);
    const producer = new Zip(combinator.name, inputs, mode, pads);
    return cursorOver(combinator, inputs, producer);
  } catch (error) {
    for (const input of [list, ...inputs].reverse()) closeQuietly(input);
    throw error;
  }
}

function openAtFront({ name, mode }: Combinator, source: unknown): Cursor<unknown> {
  if (isIterableOrIterator(source)) return requireFront(name, openIn(mode, name, source));
  const advice = `Call it as ${name}([a, b]), and wrap a string in from().`;
  throw wrongType(name, 'each input to be iterable', source, advice);
}

function readPadding(combinator: Combinator, padding: unknown, count: number): unknown[] {
  if (padding === undefined) return [];
  const list = openList(combinator, padding, 'an array as padding');
  const pads: unknown[] = [];
  while (pads.length < count) {
    const pad = list.pull(FRONT);
    if (pad === DONE) break;
    pads.push(pad);
  }
  list.close();
  return pads;
}

class Zip implements Producer<unknown[]> {
  /** The row that a wait left half made, and how many of its places are filled. */
  private unfinished: unknown[] | undefined = undefined;
  private filled = 0;
  /** How many inputs had no item for the present row. */
  private ended = 0;
  private readonly hasEnded: boolean[] = [];
  private readonly mayLoseSizes: boolean;
  private readonly readings: readonly Reading[];
  private hasStarted = false;

  constructor(
    private readonly name: string,
    private readonly cursors: readonly Cursor<unknown>[],
    private readonly mode: ZipMode,
    private readonly pads: readonly unknown[],
  ) {
    this.mayLoseSizes = cursors.every(mayLoseSize);
    this.readings = readingsOf(cursors);
  }

  pull(): Pulled<unknown[]> {
    const { cursors, mode } = this;
    if (!this.hasStarted) this.start();
    const row = this.unfinished ?? this.startRow();
    this.unfinished = undefined;
    for (let index = this.filled; index < cursors.length; index++) {
      const item = cursors[index].pull(FRONT);
      if (item === WAIT) {
        this.unfinished = row;
        this.filled = index;
        return WAIT;
      }
      if (item === DONE && mode === 'shortest') return DONE;
      if (item === DONE) {
        this.ended++;
        this.hasEnded[index] = true;
        this.readings[index].end();
      }
      if (mode === 'strict') this.requireSameLength(index);
      row[index] = item === DONE ? this.pads[index] : item;
    }
    return this.ended === cursors.length ? DONE : row;
  }

  skipSync(_end: End, count: number): Done | void {
    if (!this.hasStarted) this.start();
    let checkedWith = -1;
    for (let left = count; left > 0; left--) {
      // Once an input has ended, the others may be able to skip further.
      if (this.ended !== checkedWith) left = remainderOf(left, this.skipFullRows(left - 1));
      checkedWith = this.ended;
      if (this.pull() === DONE) return DONE;
    }
  }

  size(): Size {
    const { cursors, mode } = this;
    let rows: Size = 0;
    for (let index = 0; index < cursors.length; index++) {
      const size = this.sizeOf(index);
      // An input loses its size if it has an error to give.
      if (size === undefined && this.mayLoseSizes) return undefined;
      rows = index === 0 ? size : rowsOf(mode, rows, size);
    }
    return rows;
  }

  inputs(): Inputs {
    return reverseInPlace([...this.cursors]);
  }

  endReadings(): void {
    for (const reading of this.readings) reading.end();
  }

  fusionStage(): FusionStage | undefined {
    if (!this.hasStarted) return NEEDS_PLAIN_PULL;
    const [input, partners] = this.cursors;
    const isPair = this.cursors.length === 2 && this.mode === 'shortest';
    if (!isPair || !(partners instanceof IndexedCursor)) return undefined;
    return { kind: 'pair', input, partners, callback: toPair, isDirect: true };
  }

  /** An input's size, counting the item that it has given to an unfinished row. */
  private sizeOf(index: number): Size {
    const hasGiven = this.unfinished && index < this.filled && !this.hasEnded[index];
    return plus(this.cursors[index].size(), hasGiven ? 1 : 0);
  }

  /** Skips up to `count` rows in which no input ends, if it can. Returns how many. */
  private skipFullRows(count: number): number {
    const open = this.cursors.filter((_, index) => !this.hasEnded[index]);
    if (!areCertain(open, count)) return 0;
    // One iterator may be several of the inputs.
    const uses = new Map<Cursor<unknown>, number>();
    for (const cursor of open) uses.set(cursor, (uses.get(cursor) ?? 0) + 1);
    let rows = count;
    for (const [cursor, times] of uses) {
      rows = Math.min(rows, Math.floor((cursor.size() ?? 0) / times));
    }
    if (rows > 0) for (const cursor of open) cursor.skip(FRONT, rows);
    return rows;
  }

  private start(): void {
    this.hasStarted = true;
    for (const reading of this.readings) reading.begin();
  }

  private startRow(): unknown[] {
    this.filled = 0;
    this.ended = 0;
    return new Array<unknown>(this.cursors.length);
  }

  /** The inputs up to `index` must all have ended, or none. */
  private requireSameLength(index: number): void {
    if (this.ended === 0 || this.ended === index + 1) return;
    throw new TypeError(
      `${this.name}() in 'strict' mode needs inputs of one length, but inputs 0 and ${index} ` +
        "differ. Use mode 'shortest' or 'longest' to allow that.",
    );
  }
}

/**
 * Only an async input can hold an error back. An input whose source is made of others is not
 * asked for its size, which would make zips that are nested in a loop take quadratic time.
 */
function mayLoseSize(input: Cursor<unknown>): boolean {
  if (!input.mode.isAsync) return false;
  return input.origin.producer?.endReadings !== undefined || input.size() !== undefined;
}

export function toPair(left: unknown, right: unknown): unknown[] {
  return [left, right];
}

/** The size of a zip of two inputs. */
export function rowsOf(mode: ZipMode, a: Size, b: Size): Size {
  if (mode === 'strict') return a === b ? a : undefined;
  const decisive = mode === 'shortest' ? 0 : Infinity;
  if (a === decisive || b === decisive) return decisive;
  if (a === undefined || b === undefined) return undefined;
  return mode === 'shortest' ? Math.min(a, b) : Math.max(a, b);
}
