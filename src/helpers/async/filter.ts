import { DONE, type Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import { WithCallback } from './with-callback';

export class AsyncFilter<T> extends WithCallback<T> {
  protected async step(end: End): Promise<T | Done> {
    for (;;) {
      const item = await this.input.pull(end);
      if (item === DONE || (await this.call(item, end))) return item;
    }
  }
}
