import { Deque } from '../../../core/buffers/deque';
import type { Cursor } from '../../../core/cursor';
import { BACK, type End, FRONT } from '../../../core/ends';
import type { Size } from '../../../core/size';
import type { Reading } from '../../shared/reading';
import { TotalSize } from '../total-size';

export class Entry<T> {
  constructor(
    readonly reading: Reading<T>,
    /** The list's generation when this entry was added. */
    readonly generation: number,
  ) {}

  size(): Size {
    return this.reading.cursor.size();
  }
}

/**
 * The inputs that a concat has yet to finish. An outer concat may take the list over and add to it,
 * which starts a new generation. So `queue = concat(queue, more)` copies nothing.
 */
export class InputList<T> {
  generation = 0;
  private readonly entries: Deque<Entry<T>>;
  private readonly total: TotalSize;
  /** The entries that may hold a resource, once anyone has asked. */
  private unchecked: Set<Entry<T>> | undefined = undefined;

  constructor(readings: readonly Reading<T>[]) {
    const entries = readings.map((reading) => new Entry(reading, 0));
    this.entries = new Deque(false, entries);
    this.total = new TotalSize(this.entries);
  }

  get length(): number {
    return this.entries.length;
  }

  at(end: End): Entry<T> | undefined {
    return end === FRONT ? this.entries.first : this.entries.last;
  }

  /** The readings that were in the list at `generation`, and are not yet finished. */
  readings(generation = this.generation): Reading<T>[] {
    const readings: Reading<T>[] = [];
    for (let at = 0; at < this.length; at++) {
      const entry = this.entries.at(at);
      if (entry.generation <= generation) readings.push(entry.reading);
    }
    return readings;
  }

  /** For `needsClosing`, which asks for the next input only if the last one holds nothing. */
  *uncheckedInputs(): Iterable<Cursor<T>> {
    this.unchecked ??= new Set(Array.from({ length: this.length }, (_, at) => this.entries.at(at)));
    for (const entry of this.unchecked) {
      yield entry.reading.cursor;
      this.unchecked.delete(entry);
    }
  }

  takeOver(before: readonly Reading<T>[], after: readonly Reading<T>[]): void {
    this.noteEnds();
    this.generation++;
    for (const reading of [...before].reverse()) this.entries.unshift(this.entryFor(reading));
    for (const reading of after) this.entries.push(this.entryFor(reading));
  }

  /** `entry` has no items left. The other end, or an outer concat, may have removed it already. */
  finish(entry: Entry<T>, end: End): void {
    entry.reading.end();
    if (this.at(end) !== entry) return;
    if (end === FRONT) this.entries.shift();
    else this.entries.pop();
    this.total.noteRemoval(entry);
    this.unchecked?.delete(entry);
  }

  size(): Size {
    this.noteEnds();
    return this.total.get();
  }

  /** A user may have pulled any of the inputs since its size was noted. */
  forgetSizes(): void {
    this.total.forget();
  }

  private entryFor(reading: Reading<T>): Entry<T> {
    const entry = new Entry(reading, this.generation);
    this.total.noteChange(entry);
    this.unchecked?.add(entry);
    return entry;
  }

  /** Only the inputs at the two ends are pulled. */
  private noteEnds(): void {
    if (this.length === 0) return;
    this.total.noteChange(this.at(FRONT) as Entry<T>);
    this.total.noteChange(this.at(BACK) as Entry<T>);
  }
}
