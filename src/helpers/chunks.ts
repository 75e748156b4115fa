import { requireArrayLength } from '../core/arguments';
import { type Cursor, DONE, WAIT } from '../core/cursor';
import { derive } from '../core/derive';
import { type End, FRONT, frontToBack } from '../core/ends';
import { Gatherer } from './gather';

/** `chunks` and `chunksLast`. */
export function chunks<T>(input: Cursor<T>, side: End, lengthArgument: unknown): Cursor<T[]> {
  const length = requireArrayLength(
    side === FRONT ? 'chunks' : 'chunksLast',
    lengthArgument,
    input,
  );
  const gatherer = new Gatherer(input);
  return derive<T[]>(input, {
    pull() {
      const chunk = gatherer.gather(side, length);
      if (chunk === WAIT) return WAIT;
      return chunk.length > 0 ? frontToBack(chunk, side) : DONE;
    },
    size() {
      const size = input.size();
      return size === undefined ? undefined : Math.ceil(size / length);
    },
  });
}
