import type { AnyCursor } from '../core/cursor';
import { derive } from '../core/either';
import { opposite } from '../core/ends';

export function reverse<C extends AnyCursor>(input: C): C {
  return derive({
    kind: 'reverse',
    input,
    isSeekable: input.isSeekable,
    pull: (end) => input.pull(opposite(end)),
    size: () => input.size(),
    skip: (end, count) => input.skip(opposite(end), count),
  });
}
