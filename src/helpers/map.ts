import { DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { FINISHED, IDLE, RUNNING } from '../core/guarded';
import type { Size } from '../core/size';
import { Stage } from '../core/stage';

export class Mapped<In, Out> extends Stage<In, Out, Out> {
  pull(end: End): Out | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback } = this;
    try {
      const item = input.pull(end);
      if (item !== DONE) {
        const mapped = callback(item, this.nextIndex(end));
        this.state = IDLE;
        return mapped;
      }
    } catch (error) {
      throw this.fail(error);
    }
    this.state = FINISHED;
    return DONE;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.input.size();
  }
}
