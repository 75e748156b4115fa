import type { Capability } from '../../capability';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BufferedInput } from '../../core/buffers/buffered-input';

export function buffered<T>(input: Cursor<T>, capability: Capability): Cursor<T> {
  return derive(input, new BufferedInput(input, capability));
}
