import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { find } from './find';
import type { Sink } from './sink';

/** `first` and `last`. */
export function first(input: Cursor<unknown>, end: End): Sink {
  return find(input, end, () => true);
}
