import type { AsyncCursor, Callback } from '../../core/cursor';
import { asyncMap } from './map';

export function asyncTap<T>(input: AsyncCursor<T>, callback: Callback<T>): AsyncCursor<unknown> {
  return asyncMap(input, async (item, index) => {
    await callback(item, index);
    return item;
  });
}
