import { DONE, type Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import type { Size } from '../../core/size';
import { WithCallback } from './with-callback';

export class AsyncMapped<In, Out> extends WithCallback<In, Out> {
  protected async step(end: End): Promise<Out | Done> {
    const item = await this.input.pull(end);
    return item === DONE ? DONE : (this.call(item, end) as Out);
  }

  protected override measure(): Size {
    return this.input.size();
  }
}
