import { FIRST_NEGATIVE, mayReport, reportNegativeIndex } from './checks/negative-index';
import type { Callback, Cursor, Producer, Waiter } from './cursor';
import { type End, FRONT } from './ends';
import { type FilterMapStage, type FusionStage, UNSTARTED } from './fusion-stage';
import { type Done, isDoneOrWait, type Pulled, WAIT } from './pulled';
import { lastIndex, plus, type Size } from './size';

/** What a `Select` returns to drop an item. */
export const SKIP = Symbol('skip');
export type Skip = typeof SKIP;

/** Picks the output for an item from its callback's answer. `DONE` ends the sequence. */
export type Select<In, Answer, Out> = (item: In, answer: Answer) => Out | Skip | Done;

interface FilterMapOptions {
  /** Whether exactly one item comes of each. */
  readonly keepsSize?: boolean;
  /** The helper's name, if a negative index would come as a surprise from it. */
  readonly reportsAs?: string;
  /** Whether the callback answers with a source. */
  readonly expectsSource?: boolean;
}

const NO_OPTIONS: FilterMapOptions = {};

export function selectItem<T>(item: T): T {
  return item;
}

export function selectIfTruthy<T>(item: T, passes: unknown): T | Skip {
  return passes ? item : SKIP;
}

export function selectResult<Answer>(_item: unknown, answer: Answer): Answer {
  return answer;
}

/**
 * Serves every helper that calls back for each item: pull one, call back with its index, wait for
 * the answer if it is a promise, and let `select` decide.
 */
export class FilterMap<In, Answer, Out> implements Producer<Out>, FilterMapStage {
  readonly kind = 'filterMap';
  front = 0;
  back: number;
  private readonly waiter: Waiter<Answer>;
  /** Whether the callback has been given an item, and has yet to answer. */
  private isCalling = false;
  /** That item, if its answer has to be waited for. */
  private pendingItem: In | undefined = undefined;

  constructor(
    readonly input: Cursor<In>,
    readonly callback: Callback<In, Answer>,
    readonly select: Select<In, Answer, Out>,
    private readonly options: FilterMapOptions = NO_OPTIONS,
  ) {
    this.back = lastIndex(input.size());
    this.waiter = input.mode.waiter(options.expectsSource);
  }

  pull(end: End): Pulled<Out> {
    const { input, callback, select, waiter } = this;
    let result = this.isCalling === true ? this.resume() : SKIP;
    while (result === SKIP) {
      const item = input.pull(end);
      if (isDoneOrWait(item)) return item;
      this.isCalling = true;
      const answer = waiter.settle(callback(item, this.nextIndex(end)));
      if (answer === WAIT) {
        this.pendingItem = item;
        return WAIT;
      }
      this.isCalling = false;
      result = select(item, answer);
    }
    return result;
  }

  size(): Size {
    const { input } = this;
    if (!this.options.keepsSize) return undefined;
    return input.mode.isAsync && this.isCalling ? plus(input.size(), 1) : input.size();
  }

  /** Hands an answer that comes after a stop to `discard`. */
  cancel(discard: (answer: Answer) => unknown): void {
    this.waiter.cancel(discard);
  }

  fusionStage(end: End): FusionStage {
    return this.options.reportsAs && mayReport(end, this.back, this.callback) ? UNSTARTED : this;
  }

  private resume(): Pulled<Out> | Skip {
    const answer = this.waiter.resume();
    if (answer === WAIT) return WAIT;
    const item = this.pendingItem as In;
    this.pendingItem = undefined;
    this.isCalling = false;
    return this.select(item, answer);
  }

  private nextIndex(end: End): number {
    const index = end === FRONT ? this.front++ : this.back--;
    const { reportsAs } = this.options;
    if (index === FIRST_NEGATIVE && reportsAs) reportNegativeIndex(reportsAs, this.callback);
    return index;
  }
}

/** The stage of a helper that acts as a filter-map until its input is done. */
export function filterMapStage(
  input: Cursor<unknown>,
  select: Select<never, never, unknown>,
  callback: Callback<never> = selectItem,
): FilterMapStage {
  return { kind: 'filterMap', front: 0, back: 0, input, callback, select };
}
