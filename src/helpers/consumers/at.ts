import type { Capability } from '../../capability';
import { toInteger } from '../../core/checks/arguments';
import type { Cursor } from '../../core/cursor';
import { BACK, hasEnd, readingEnd } from '../../core/ends';
import { first } from './first';
import type { Sink } from './sink';
import { slice } from '../adapters/slice';

export function at(input: Cursor<unknown>, capability: Capability, indexArgument: unknown): Sink {
  const index = toInteger('at', indexArgument, input) || 0;
  const item = slice(input, capability, index, index === -1 ? Infinity : index + 1);
  return first(item, index < 0 && hasEnd(capability, BACK) ? BACK : readingEnd(capability));
}
