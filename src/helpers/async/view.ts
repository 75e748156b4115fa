import { AsyncHelper } from '../../core/async-cursor';
import type { Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import type { Size } from '../../core/size';

/** Passes every call on to its input. Helpers that run no callback override the parts they change. */
export abstract class View<T> extends AsyncHelper<T> {
  protected step(end: End): Promise<T | Done> {
    return this.input.pull(end);
  }

  protected override measure(): Size {
    return this.input.size();
  }

  override seekable(): boolean {
    return this.input.seekable();
  }

  protected override discard(end: End, count: number): Promise<unknown> {
    return this.input.skip(end, count);
  }
}
