import { DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { FINISHED, IDLE, RUNNING } from '../core/guarded';
import { Stage } from '../core/helper';

export class Filter<T> extends Stage<T, T, unknown> {
  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback, positions } = this;
    try {
      for (let item = input.pull(end); item !== DONE; item = input.pull(end)) {
        if (callback(item, positions.next(end))) {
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
}
