import { pullUpTo } from '../core/buffer';
import { type AnyCursor, DONE } from '../core/cursor';
import { after, derive } from '../core/either';

export function chunks<C extends AnyCursor>(input: C, length: number): C {
  return derive({
    input,
    pull: (end) =>
      after(input, pullUpTo(input, end, length), (chunk) =>
        (chunk as unknown[]).length > 0 ? chunk : DONE,
      ),
    size() {
      const size = input.size();
      return size && Math.ceil(size / length);
    },
  });
}
