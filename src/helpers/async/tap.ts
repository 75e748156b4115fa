import type { AsyncCursor } from '../../core/async-cursor';
import type { Callback } from '../../core/cursor';
import { AsyncMapped } from './map';

export function asyncTap<T>(input: AsyncCursor<T>, callback: Callback<T>): AsyncCursor<T> {
  return new AsyncMapped<T, T>(input, async (item, index) => {
    await callback(item, index);
    return item;
  });
}
