import type { Cursor } from '../../core/cursor';
import type { Upstream } from '../upstream';
import { map } from './map';

export function indexed<T>(upstream: Upstream<T>): Cursor<[number, T]> {
  return map(upstream, (item, index) => [index, item]);
}
