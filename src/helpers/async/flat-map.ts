import { type AsyncCursor, closeAllAsync } from '../../core/async-cursor';
import { DONE, type Done } from '../../core/cursor';
import { type End, opposite } from '../../core/ends';
import { openAsync } from '../../sources/async/open';
import { requireFlattenable } from '../flat-map';
import { AsyncBuffered } from './buffered';
import { WithCallback } from './with-callback';

export class AsyncFlatMap<In, Out> extends WithCallback<In, Out> {
  /** The open inner iterator at each end. */
  private readonly inners: (AsyncCursor<Out> | undefined)[] = [];

  protected async step(end: End): Promise<Out | Done> {
    const { inners } = this;
    for (;;) {
      const item = inners[end] ? await inners[end].pull(end) : DONE;
      if (item !== DONE) return item;
      const outer = await this.input.pull(end);
      if (outer === DONE) return inners[opposite(end)]?.pull(end) ?? DONE;
      const inner = requireFlattenable(await this.call(outer, end));
      const { cursor, capability } = openAsync<Out>('flatMap', inner);
      inners[end] = new AsyncBuffered(cursor, capability);
    }
  }

  protected override release(): Promise<void> {
    return closeAllAsync([...this.inners.splice(0), this.input]);
  }
}
