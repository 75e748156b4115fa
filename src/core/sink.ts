import { type Cursor, DONE, type Input } from './cursor';
import { type End, FRONT } from './ends';
import { Positions } from './positions';

/**
 * What a consumer does with each item. It has no loop of its own, so sync and async share it,
 * and fusion can take over part way. The async loop awaits between `visit` and `absorb`.
 */
export abstract class Sink<T, Result> {
  readonly positions: Positions;

  constructor(
    input: Input,
    readonly end: End,
  ) {
    this.positions = new Positions(end === FRONT ? undefined : input.size());
  }

  /** Refuses, before any pull, an input that `size` shows to be too long. */
  admit?(input: Input): void;

  /** Runs the user's callback, if there is one. */
  abstract visit(item: T, index: number): unknown;

  /** Takes in what `visit` gave, and says whether it wants another item. */
  abstract absorb(answer: unknown, item: T): boolean;

  abstract result(): Result;
}

/** Feeds `sink` by up to `pulls` plain pulls. Returns whether there is more to do. */
export function feed<T>(cursor: Cursor<T>, sink: Sink<T, unknown>, pulls: number): boolean {
  const { end, positions } = sink;
  for (let pulled = 0; pulled < pulls; pulled++) {
    const item = cursor.pull(end);
    if (item === DONE || !sink.absorb(sink.visit(item, positions.next(end)), item)) return false;
  }
  return true;
}
