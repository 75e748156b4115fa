import { isObject, requireFunction } from '../../core/checks/arguments';
import { withThis } from '../../core/checks/familiar-arguments';
import { FIRST_NEGATIVE, reportNegativeIndex } from '../../core/checks/negative-index';
import { closeAndThrow } from '../../core/closing';
import type { Callback, Cursor, Inputs } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { DONE, type Done } from '../../core/pulled';
import type { Size } from '../../core/size';
import { FINISHED, IDLE, RUNNING, type SyncCursor } from '../../core/sync-cursor';
import { FastPathCursor } from '../shared/fast-path';
import type { Upstream } from '../upstream';

export function map<In, Out>(
  { input }: Upstream<In>,
  fn: Callback<In, Out>,
  thisArg?: unknown,
): Cursor<Out> {
  const callback = withThis(requireFunction('map', fn, input), thisArg);
  if (input.mode.isAsync) return input.mode.map(input, callback);
  if (isObject(thisArg) && thisArg.concurrency !== undefined) {
    const message =
      "map(fn, { concurrency }) needs an async iterator from 'deiter'. Call .toAsync() first.";
    closeAndThrow(input, new TypeError(message));
  }
  return new Mapped(input as SyncCursor<In>, callback);
}

/** The callback of `indexed`. */
export function withIndex<T>(item: T, index: number): [number, T] {
  return [index, item];
}

class Mapped<In, Out> extends FastPathCursor<In, Out, Out> {
  get kind(): 'map' {
    return 'map';
  }

  pull(end: End): Out | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback } = this;
    try {
      const item = input.pull(end);
      if (item !== DONE) {
        const index = end === FRONT ? this.front++ : --this.back;
        if (index === FIRST_NEGATIVE) reportNegativeIndex(this.kind, callback);
        const mapped = callback(item, index);
        this.state = IDLE;
        return mapped;
      }
    } catch (error) {
      throw this.fail(error);
    }
    this.state = FINISHED;
    return DONE;
  }

  override skip(end: End, count: number): void {
    if (!this.skipsThrough()) return super.skip(end, count);
    this.guarded(() => this.input.skip(end, count));
    this.front += count;
  }

  /** `indexed` has only a front, and nobody can tell if its callback is left out. */
  override skipsThrough(): Inputs | undefined {
    return (this.callback as unknown) === withIndex ? this.inputs() : undefined;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.input.size();
  }
}
