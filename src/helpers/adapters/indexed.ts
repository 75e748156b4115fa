import type { Cursor } from '../../core/cursor';
import { map } from './map';

export function indexed<T>(input: Cursor<T>): Cursor<[number, T]> {
  return map(input, (item, index) => [index, item]);
}
