import type { Callback, Cursor } from '../core/cursor';
import { Mapped } from './map';

export function tap<T>(input: Cursor<T>, callback: Callback<T>): Cursor<T> {
  return new Mapped(input, (item, index) => {
    callback(item, index);
    return item;
  });
}
