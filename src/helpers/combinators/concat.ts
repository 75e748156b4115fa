import type { AsyncHooks } from '../../core/async-hooks';
import { areCertain } from '../../core/certain-size';
import type { Cursor, Inputs, Loan, Opened, Producer } from '../../core/cursor';
import { BACK, type End, FRONT } from '../../core/ends';
import {
  type FusionHooks,
  type FusionStage,
  NEEDS_PLAIN_PULL,
  passTo,
} from '../../core/fusion-stage';
import { DONE, type Done, type Pulled } from '../../core/pulled';
import { remainderOf, type Size } from '../../core/size';
import { loanIn } from '../shared/loans';
import { type Reading, readingsOf } from '../shared/reading';
import { type Entry, InputList } from './concat/input-list';
import { type Combinator, cursorOver, openWithSharedEnds } from './open-inputs';

// A queue, `q = concat(q, page)`, must neither nest without end nor copy its inputs at each step. If
// `MAX_NESTING` were 2, with each input's generation after its name:
//
//   step                   the new concat's list   what happened
//   q1 = concat(a, b)      [a0 b0]
//   q2 = concat(q1, c)     [q1 c]                  A pull passes through two concats.
//   q3 = concat(q2, d)     [a0 b0 c1 d1]           Too deep, so `flattened` added to the list of `q1`.
//
// That list is now at generation 1. `q1` can still be read, and its inputs are those of generation 0.
// `ownList` copies them out if it needs a list to itself.

/** A concat that would be nested deeper reads the innermost inputs itself. */
const MAX_NESTING = 16;

export function concat(combinator: Combinator, sources: readonly unknown[]): Opened {
  const [capability, inputs] = openWithSharedEnds(combinator, sources);
  const producer = new Concat(inputs, loanIn(combinator.mode));
  const depth = producer.innermostDepth + producer.nesting;
  return [capability, cursorOver(combinator, inputs, producer, depth)];
}

class Concat<T> implements Producer<T>, AsyncHooks, FusionHooks {
  /** How many concats a pull may pass through, this one included. */
  nesting = 1;
  /** The depth of the deepest input under all those concats. */
  innermostDepth = 0;
  private list: InputList<T>;
  private generation: number;
  /** The input that each end is reading. */
  private readonly reached: (Entry<T> | undefined)[] = [undefined, undefined];

  constructor(
    inputs: readonly Cursor<T>[],
    private readonly loan: Loan,
  ) {
    for (const input of inputs) {
      const nested = concatOf(input);
      this.nesting = Math.max(this.nesting, (nested?.nesting ?? 0) + 1);
      this.innermostDepth = Math.max(this.innermostDepth, nested?.innermostDepth ?? input.depth);
    }
    const isTooDeep = this.nesting > MAX_NESTING;
    const readings = readingsOf(inputs);
    this.list = isTooDeep ? flattened(readings) : new InputList(readings);
    this.generation = this.list.generation;
    if (isTooDeep) this.nesting = 1;
  }

  /** This concat's own inputs. If an outer concat has taken their list over, it gets a new one. */
  ownList(): InputList<T> {
    if (this.list.generation !== this.generation) {
      this.list = new InputList(this.list.readings(this.generation));
      this.generation = this.list.generation;
    }
    return this.list;
  }

  pull(end: End): Pulled<T> {
    for (;;) {
      const entry = (this.reached[end] ??= this.reach(end));
      if (entry === undefined) return DONE;
      const item = this.loan.pull(entry.reading.cursor, end);
      if (item !== DONE) return item;
      this.reached[end] = undefined;
      this.list.finish(entry, end);
    }
  }

  skipSync(end: End, count: number): Done | void {
    let checked: Entry<T> | undefined;
    for (let left = count; left > 0; left--) {
      const entry = (this.reached[end] ??= this.reach(end));
      if (entry && entry !== checked) {
        left = remainderOf(left, skipAtOnce(entry.reading.cursor, end, left - 1));
      }
      checked = entry;
      // This pull moves on to the next input, if that one is used up.
      if (this.pull(end) === DONE) return DONE;
    }
  }

  skipsThrough(most: number): Inputs | undefined {
    const list = this.ownList();
    if (list.length > most) return undefined;
    list.forgetSizes();
    return this.inputs();
  }

  size(): Size {
    return this.ownList().size();
  }

  /** The item goes back to its own input, where an outer concat that bypasses this one finds it. */
  withdraw(): void {
    this.loan.withdraw();
  }

  stop(): void {
    this.loan.withdraw();
  }

  inputs(): Inputs {
    const readings = this.ownList().readings();
    return readings.map(({ cursor }) => cursor);
  }

  inputsToCheck(): Iterable<Cursor<unknown>> {
    return this.ownList().uncheckedInputs();
  }

  endReadings(): void {
    for (const reading of this.ownList().readings()) reading.end();
  }

  fusionStage(end: End): FusionStage | undefined {
    const reading = this.ownList().at(end)?.reading;
    return reading && (reading.isPending ? NEEDS_PLAIN_PULL : passTo(reading.cursor));
  }

  /** A loop reads one input at a time, so this is the average of the inputs at the two ends. */
  estimatedLength(lengthOf: (input: Cursor<unknown>) => number): number {
    const list = this.ownList();
    const first = list.at(FRONT)?.reading.cursor;
    const last = list.at(BACK)?.reading.cursor;
    if (!first || !last) return 0;
    return first === last ? lengthOf(first) : Math.ceil((lengthOf(first) + lengthOf(last)) / 2);
  }

  private reach(end: End): Entry<T> | undefined {
    // A pull that began before an outer concat took the list over need not copy it.
    const shared = this.list.at(end);
    const entry = shared && shared.generation > this.generation ? this.ownList().at(end) : shared;
    entry?.reading.begin();
    return entry;
  }
}

/** Skips up to `count` items, if it can tell how many there are. Returns how many it skipped. */
function skipAtOnce(input: Cursor<unknown>, end: End, count: number): number {
  const skipped = areCertain([input], count) ? Math.min(count, input.size() ?? 0) : 0;
  if (skipped > 0) input.skip(end, skipped);
  return skipped;
}

function concatOf<T>({ producer }: Cursor<T>): Concat<T> | undefined {
  return producer instanceof Concat ? (producer as Concat<T>) : undefined;
}

/** One list of the innermost inputs. It is the longest of the innermost lists, added to. */
function flattened<T>(readings: Reading<T>[]): InputList<T> {
  const parts = readings.flatMap(partsOf);
  let longest = new InputList<T>([]);
  for (const part of parts) {
    if (part instanceof InputList && part.length >= longest.length) longest = part;
  }
  const readingsIn = (some: typeof parts): Reading<T>[] =>
    some.flatMap((part) => (part instanceof InputList ? part.readings() : part));
  const place = parts.indexOf(longest);
  const before = readingsIn(parts.slice(0, Math.max(place, 0)));
  longest.takeOver(before, readingsIn(parts.slice(place + 1)));
  return longest;
}

/** What an input comes to without its concats: other inputs, and the innermost concats' lists. */
function partsOf<T>(reading: Reading<T>): (Reading<T> | InputList<T>)[] {
  const nested = concatOf(reading.cursor);
  if (!nested) return [reading];
  const list = nested.ownList();
  return nested.nesting === 1 ? [list] : list.readings().flatMap(partsOf);
}
