import { requireFunction } from '../../core/checks/arguments';
import { withThis } from '../../core/checks/familiar-arguments';
import { FIRST_NEGATIVE, reportNegativeIndex } from '../../core/checks/negative-index';
import type { Callback, Cursor } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { DONE, type Done } from '../../core/pulled';
import type { Size } from '../../core/size';
import { FINISHED, IDLE, RUNNING, type SyncCursor } from '../../core/sync-cursor';
import { FastPathCursor } from '../shared/fast-path';
import type { Upstream } from '../upstream';

export function filter<T>({ input }: Upstream<T>, fn: Callback<T>, thisArg: unknown): Cursor<T> {
  const callback = withThis(requireFunction('filter', fn, input), thisArg);
  if (input.mode.isAsync) return input.mode.filter(input, callback);
  return new Filtered(input as SyncCursor<T>, callback);
}

class Filtered<T> extends FastPathCursor<T, unknown, T> {
  get kind(): 'filter' {
    return 'filter';
  }

  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback } = this;
    try {
      for (;;) {
        const item = input.pull(end);
        if (item === DONE) break;
        const index = end === FRONT ? this.front++ : --this.back;
        if (index === FIRST_NEGATIVE) reportNegativeIndex(this.kind, callback);
        if (callback(item, index)) {
          this.state = IDLE;
          return item;
        }
      }
    } catch (error) {
      throw this.fail(error);
    }
    this.state = FINISHED;
    return DONE;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : undefined;
  }
}
