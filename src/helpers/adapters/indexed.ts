import type { Cursor } from '../../core/cursor';
import type { Upstream } from '../upstream';
import { map, withIndex } from './map';

export function indexed<T>(upstream: Upstream<T>): Cursor<[number, T]> {
  return map(upstream, withIndex);
}
