import { Lookahead } from '../../core/buffers/lookahead';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import type { End } from '../../core/ends';
import { DONE, WAIT, type Wait } from '../../core/pulled';
import type { Upstream } from '../upstream';

export interface Peekable<T> {
  readonly cursor: Cursor<T>;
  readonly peek: (end: End) => T | undefined | Wait;
}

export function peekable<T>({ input }: Upstream<T>): Peekable<T> {
  const rest = new Lookahead(input);
  const cursor = derive(input, rest);
  return {
    cursor,
    // Through the cursor, so that a peek fails and finishes just as a pull does.
    peek(end) {
      const item = cursor.pull(end);
      if (item === WAIT) return WAIT;
      if (item === DONE) return undefined;
      rest.putBack(end, item);
      return item;
    },
  };
}
