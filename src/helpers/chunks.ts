import { requireArrayLength } from '../core/arguments';
import { type Cursor, DONE, WAIT } from '../core/cursor';
import { derive } from '../core/derive';
import { Gatherer } from './gather';

export function chunks<T>(input: Cursor<T>, lengthArgument: unknown): Cursor<T[]> {
  const length = requireArrayLength('chunks', lengthArgument, input);
  const gatherer = new Gatherer(input);
  return derive<T[]>(input, {
    pull(end) {
      const chunk = gatherer.gather(end, length);
      return chunk === WAIT || chunk.length > 0 ? chunk : DONE;
    },
    size() {
      const size = input.size();
      return size === undefined ? undefined : Math.ceil(size / length);
    },
  });
}
