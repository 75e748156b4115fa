import { DONE, type Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import { WithCallback } from './with-callback';

export class AsyncTakeWhile<T> extends WithCallback<T> {
  protected async step(end: End): Promise<T | Done> {
    const item = await this.input.pull(end);
    return item !== DONE && (await this.call(item, end)) ? item : DONE;
  }
}
