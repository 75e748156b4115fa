import { DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { FINISHED, IDLE, RUNNING } from '../core/guarded';
import type { Size } from '../core/size';
import { Stage } from '../core/stage';

export class Filter<T> extends Stage<T, T, unknown> {
  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback } = this;
    try {
      for (let item; (item = input.pull(end)) !== DONE;) {
        if (callback(item, this.nextIndex(end))) {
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
