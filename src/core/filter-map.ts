import { FIRST_NEGATIVE, mayReport, reportNegativeIndex } from './checks/negative-index';
import type { Callback, Cursor, Producer, Waiter } from './cursor';
import { type End, FRONT } from './ends';
import { type FilterMapStage, type FusionStage, NEEDS_PLAIN_PULL } from './fusion-stage';
import { type Done, isDoneOrWait, type Pulled, WAIT } from './pulled';
import { indexAfterLast, plus, type Size } from './size';

/** What a `Select` returns to drop an item. */
export const SKIP = Symbol('skip');
export type Skip = typeof SKIP;

/** Picks the output for an item from its callback's answer. `DONE` ends the sequence. */
export type Select<In, Answer, Out> = (item: In, answer: Answer) => Out | Skip | Done;

interface FilterMapOptions {
  /** Whether each item of the input gives exactly one item. */
  readonly keepsSize?: boolean;
  /** The helper's name, if a negative index would come as a surprise from that helper. */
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
  /** The item that the callback was given, if the answer has to be waited for. */
  private pendingItem: In | undefined = undefined;

  constructor(
    readonly input: Cursor<In>,
    readonly callback: Callback<In, Answer>,
    readonly select: Select<In, Answer, Out>,
    private readonly options: FilterMapOptions = NO_OPTIONS,
  ) {
    this.back = indexAfterLast(input.size());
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
    return this.options.reportsAs && mayReport(end, this.back, this.callback)
      ? NEEDS_PLAIN_PULL
      : this;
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
    const index = end === FRONT ? this.front++ : --this.back;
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
