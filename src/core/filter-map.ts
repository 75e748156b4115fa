import {
  type Callback,
  type Cursor,
  type Done,
  isSignal,
  type Pulled,
  type Steps,
  WAIT,
} from './cursor';
import { type End, FRONT } from './ends';
import { FIRST_NEGATIVE, mayReport, reportNegativeIndex } from './checks/negative-index';
import { type Part, type SievePart, UNSTARTED } from './fusion-stage';
import { lastIndex, plus, type Size } from './size';
import { type Waiter, waiterFor } from './async/waiter';

/** A judge's verdict that nothing comes of an item. */
export const SKIP = Symbol('skip');
export type Skip = typeof SKIP;

/** What comes of an item, given the callback's answer. `DONE` ends the sequence. */
export type Judge<In, Answer, Out> = (item: In, answer: Answer) => Out | Skip | Done;

interface Traits {
  /** Whether exactly one item comes of each. */
  readonly keepsSize?: boolean;
  /** The helper's name, if a negative index would come as a surprise from it. */
  readonly reportsAs?: string;
}

const NO_TRAITS: Traits = {};

export function giveItem<T>(item: T): T {
  return item;
}

export function keepIfPassed<T>(item: T, passes: unknown): T | Skip {
  return passes ? item : SKIP;
}

export function giveAnswer<Answer>(_item: unknown, answer: Answer): Answer {
  return answer;
}

/**
 * The steps of every helper that calls back for each item: pull one, call back with its index, wait
 * for the answer if it is a promise, and let `judge` decide.
 */
export class Sieve<In, Answer, Out> implements Steps<Out>, SievePart {
  readonly kind = 'sieve';
  front = 0;
  back: number;
  private readonly waiter: Waiter<Answer>;
  /** Whether the callback has been given an item, and has yet to answer. */
  private isAsking = false;
  /** That item, if its answer has to be waited for. */
  private asked: In | undefined = undefined;

  constructor(
    readonly input: Cursor<In>,
    readonly callback: Callback<In, Answer>,
    readonly judge: Judge<In, Answer, Out>,
    private readonly traits: Traits = NO_TRAITS,
  ) {
    this.back = lastIndex(input.size());
    this.waiter = waiterFor(input.isAsync);
  }

  pull(end: End): Pulled<Out> {
    const { input, callback, judge, waiter } = this;
    let verdict = this.isAsking === true ? this.resume() : SKIP;
    while (verdict === SKIP) {
      const item = input.pull(end);
      if (isSignal(item)) return item;
      this.isAsking = true;
      const answer = waiter.settle(callback(item, this.nextIndex(end)));
      if (answer === WAIT) {
        this.asked = item;
        return WAIT;
      }
      this.isAsking = false;
      verdict = judge(item, answer);
    }
    return verdict;
  }

  size(): Size {
    const { input } = this;
    if (!this.traits.keepsSize) return undefined;
    return input.isAsync && this.isAsking ? plus(input.size(), 1) : input.size();
  }

  /** Hands an answer that comes after a stop to `discard`. */
  cancel(discard: (answer: Answer) => unknown): void {
    this.waiter.cancel(discard);
  }

  part(end: End): Part {
    return this.traits.reportsAs && mayReport(end, this.back, this.callback) ? UNSTARTED : this;
  }

  private resume(): Pulled<Out> | Skip {
    const answer = this.waiter.resume();
    if (answer === WAIT) return WAIT;
    const item = this.asked as In;
    this.asked = undefined;
    this.isAsking = false;
    return this.judge(item, answer);
  }

  private nextIndex(end: End): number {
    const index = end === FRONT ? this.front++ : this.back--;
    const { reportsAs } = this.traits;
    if (index === FIRST_NEGATIVE && reportsAs) reportNegativeIndex(reportsAs, this.callback);
    return index;
  }
}

/** The part of a helper that has its own steps, but only pulls and judges until its input is done. */
export function judgedBy(
  input: Cursor<unknown>,
  judge: Judge<never, never, unknown>,
  callback: Callback<never> = giveItem,
): SievePart {
  return { kind: 'sieve', front: 0, back: 0, input, callback, judge };
}
