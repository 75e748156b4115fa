import { wrongType } from '../../core/checks/errors';
import { type End, FRONT, opposite } from '../../core/ends';
import { SKIP, type Skip } from '../../core/filter-map';
import { DONE, type Done } from '../../core/pulled';
import type { MeetingCheck, MeetingDetector } from './meeting-detector';
import { TiedRun } from './tied-run';

/** The ends meet when one reaches or passes the item that the other gave out last. */
export class MeetingByOrder<T> implements MeetingDetector<T> {
  /** The first item and the last that each end gave out. */
  private readonly firsts: (T | Done)[] = [DONE, DONE];
  private readonly lasts: (T | Done)[] = [DONE, DONE];
  /** With a key: the items that each end has given out and that tie with its last one. */
  private readonly runs: TiedRun<T>[] | undefined;
  private areInOneRun = false;

  constructor(
    private readonly caller: string,
    private readonly compare: (a: T, b: T) => number,
    keyOf: ((item: T) => unknown) | undefined,
  ) {
    this.runs = keyOf && [new TiedRun(keyOf), new TiedRun(keyOf)];
  }

  accept(end: End, item: T): T | Skip | Done {
    const { lasts, runs } = this;
    if (lasts[end] === DONE) this.start(end, item);
    const gap = this.gap(end, item, lasts[opposite(end)]);
    if (gap < 0 || (gap === 0 && !runs)) return DONE;
    if (gap > 0 && this.areInOneRun) throw this.disorderError(end);
    this.areInOneRun = gap === 0;
    // The two cursors need not agree on the order of a tie, so a later item may still be new.
    if (gap === 0 && runs?.[opposite(end)].has(item)) return SKIP;
    const last = lasts[end];
    runs?.[end].add(item, last !== DONE && this.compare(last, item) === 0);
    lasts[end] = item;
    return item;
  }

  /** The other cursor's next item should be the last that this end gave out. */
  *confirm(end: End, item: T): MeetingCheck<T> {
    const other = opposite(end);
    const next = yield other;
    if (next === DONE) return;
    const step = this.gap(other, this.lasts[other], next);
    if (step < 0) throw this.disorderError(other);
    if (this.gap(end, this.lasts[end], next) === 0) return;
    if (step === 0 && !this.runs) throw this.tieError();
    yield* this.requireOrder(end, item);
  }

  /** While only one end is read, its order is of no concern. Now it is. */
  private start(end: End, item: T): void {
    const { firsts, lasts } = this;
    const other = opposite(end);
    firsts[end] = item;
    if (firsts[other] === lasts[other]) return;
    if (this.gap(other, firsts[other], lasts[other]) < 0) throw this.disorderError(other);
  }

  /** The two cursors disagree. Either the data has changed, or an item comes out of order. */
  private *requireOrder(end: End, item: T): MeetingCheck<T> {
    let last = item;
    for (let next = yield end; next !== DONE; next = yield end) {
      if (this.gap(end, last, next) < 0) throw this.disorderError(end);
      last = next;
    }
  }

  /** Positive if a cursor at `end` should meet `near` before `far`, or if either is missing. */
  private gap(end: End, near: T | Done, far: T | Done): number {
    if (near === DONE || far === DONE) return 1;
    const order = end === FRONT ? this.compare(near, far) : this.compare(far, near);
    if (typeof order === 'number' && !Number.isNaN(order)) return -order;
    throw wrongType(this.caller, 'compare to return a number, as for sort()', order);
  }

  private tieError(): Error {
    return new Error(
      `${this.caller}() cannot tell where its ends meet, because items tie under compare there. ` +
        'Pass key as well, to tell them apart, or have compare break the tie.',
    );
  }

  private disorderError(end: End): Error {
    const [cursor, order] = end === FRONT ? ['forward', 'ascending'] : ['backward', 'descending'];
    return new Error(
      `${this.caller}() cannot tell where its ends meet: by compare, the items of ${cursor}() ` +
        `are not in ${order} order. Make compare agree with the store, or pass key in its place.`,
    );
  }
}
