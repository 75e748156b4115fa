import { DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { FINISHED, IDLE, RUNNING } from '../core/guarded';
import { Stage } from '../core/helper';
import type { Size } from '../core/size';

export class Mapped<In, Out> extends Stage<In, Out, Out> {
  pull(end: End): Out | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    try {
      const item = this.input.pull(end);
      if (item !== DONE) {
        const { callback } = this;
        const mapped = callback(item, this.positions.next(end));
        this.state = IDLE;
        return mapped;
      }
    } catch (error) {
      throw this.fail(error);
    }
    this.state = FINISHED;
    return DONE;
  }

  protected override measure(): Size {
    return this.input.size();
  }
}
