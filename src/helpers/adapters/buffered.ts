import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BufferedInput } from '../../core/buffers/buffered-input';
import type { Upstream } from '../upstream';

export function buffered<T>({ input, capability }: Upstream<T>): Cursor<T> {
  return derive(input, new BufferedInput(input, capability));
}
