import type { Done } from '../../core/cursor';
import { type End, opposite } from '../../core/ends';
import { View } from './view';

export class AsyncReverse<T> extends View<T> {
  protected override step(end: End): Promise<T | Done> {
    return super.step(opposite(end));
  }

  protected override discard(end: End, count: number): Promise<unknown> {
    return super.discard(opposite(end), count);
  }
}
