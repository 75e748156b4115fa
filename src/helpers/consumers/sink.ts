import { collect, requireRoom } from '../../core/buffers/buffer-limit';
import type { Cursor } from '../../core/cursor';
import { type End, FRONT, frontToBack } from '../../core/ends';
import { DONE } from '../../core/pulled';
import { indexAfterLast, type Size } from '../../core/size';

export const NO_MEMO: readonly never[] = Object.freeze([]);

/**
 * What a consumer does with each item.
 *
 * - `collect` adds it to the accumulator, which is an array.
 * - `fold` calls back with the accumulator and the item. The result is the new accumulator.
 * - `search` calls back with the item, and `visit` with a memo too. Both may stop at a match.
 */
export type SinkKind = 'collect' | 'fold' | 'search' | 'visit';

/** How one consumer differs from the others. */
export interface Collector<Result> {
  readonly kind: SinkKind;
  /** The truth value that stops a search or a visit. With none, the consumer sees every item. */
  readonly stopsOn: boolean | undefined;
  /** Runs before any pull. It may refuse an input that `size` shows to be too long. */
  readonly precheck: ((size: Size, sink: Sink) => void) | undefined;
  readonly finish: (sink: Sink) => Result;
}

type Finish<Result> = Collector<Result>['finish'];

export function folding<R>(finish: Finish<R>, precheck?: Collector<R>['precheck']): Collector<R> {
  return { kind: 'fold', stopsOn: undefined, precheck, finish };
}

export function searching<R>(stopsOn: boolean | undefined, finish: Finish<R>): Collector<R> {
  return { kind: 'search', stopsOn, precheck: undefined, finish };
}

export function collecting<R>(finish: (items: unknown[]) => R): Collector<R> {
  const inOrder: Finish<R> = (sink) => finish(frontToBack(sink.accumulator as unknown[], sink.end));
  return { kind: 'collect', stopsOn: undefined, precheck: requireRoom, finish: inOrder };
}

export function accumulatorOf<R>(sink: Sink): R {
  return sink.accumulator as R;
}

type SinkCallback = (...args: unknown[]) => unknown;

/** A running consumer. All its progress is in its fields, so that fusion can take over part way. */
export class Sink<Result = unknown> {
  readonly callback: SinkCallback;
  index: number;
  /** The item that stopped a search or a visit, or `DONE` if none has. */
  match: unknown = DONE;

  constructor(
    readonly input: Cursor<unknown>,
    readonly end: End,
    readonly collector: Collector<Result>,
    callback: (...args: never[]) => unknown,
    /** What a fold or a collect has so far, or `DONE` if nothing. */
    public accumulator: unknown,
  ) {
    this.callback = callback as SinkCallback;
    this.index = end === FRONT ? 0 : indexAfterLast(input.size()) - 1;
  }

  /**
   * The loop under all sync consumers. Makes up to `pulls` pulls, and returns whether the sink
   * wants more.
   */
  feed(pulls: number): boolean {
    const { input, end } = this;
    for (let pulled = 0; pulled < pulls; pulled++) {
      const item = input.pull(end);
      if (item === DONE || this.accept(item, this.invoke(item))) return false;
    }
    return true;
  }

  /** Calls back for `item`. */
  invoke(item: unknown): unknown {
    const { callback, accumulator } = this;
    const index = this.end === FRONT ? this.index++ : this.index--;
    switch (this.collector.kind) {
      case 'fold':
        return accumulator === DONE ? item : callback(accumulator, item, index);
      case 'collect':
        return collect(accumulator as unknown[], item);
      case 'search':
        return callback(item, index);
      case 'visit':
        return callback(item, index, NO_MEMO);
    }
  }

  /** Takes the callback's answer. Returns whether the consumer has what it wanted. */
  accept(item: unknown, answer: unknown): boolean {
    const { kind, stopsOn } = this.collector;
    if (kind === 'fold') this.accumulator = answer;
    if (stopsOn === undefined || Boolean(answer) !== stopsOn) return false;
    this.match = item;
    return true;
  }
}
