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
import { FIRST_NEGATIVE, mayReport, reportNegativeIndex } from './negative-index';
import { type Part, type SievePart, UNSTARTED } from './parts';
import { lastIndex, type Size } from './size';
import { type Waiter, waiterFor } from './waiter';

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
  /** The item whose answer is being waited for. */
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
    let verdict = waiter.isWaiting ? judge(this.takeAsked(), waiter.resume()) : SKIP;
    while (verdict === SKIP) {
      const item = input.pull(end);
      if (isSignal(item)) return item;
      const answer = waiter.settle(callback(item, this.nextIndex(end)));
      if (answer === WAIT) {
        this.asked = item;
        return WAIT;
      }
      verdict = judge(item, answer);
    }
    return verdict;
  }

  size(): Size {
    return this.traits.keepsSize ? this.input.size() : undefined;
  }

  part(end: End): Part {
    return this.traits.reportsAs && mayReport(end, this.back, this.callback) ? UNSTARTED : this;
  }

  private nextIndex(end: End): number {
    if (end === FRONT) return this.front++;
    const { reportsAs } = this.traits;
    if (reportsAs && this.back === FIRST_NEGATIVE) reportNegativeIndex(reportsAs, this.callback);
    return this.back--;
  }

  private takeAsked(): In {
    const item = this.asked as In;
    this.asked = undefined;
    return item;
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
