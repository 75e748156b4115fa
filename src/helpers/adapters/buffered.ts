import { warnOnce } from '../../core/checks/warn-once';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BufferedInput } from '../../core/buffers/buffered-input';
import type { Upstream } from '../upstream';

const WARNING = Symbol.for('deiter.warnedOfBufferedCount');

export function buffered<T>({ input, capability }: Upstream<T>, extra?: unknown): Cursor<T> {
  if (typeof extra === 'number') {
    warnOnce(
      WARNING,
      'buffered() ignores a number, and only adds a missing end. To work ahead on an async iterator, use map(fn, { concurrency }).',
    );
  }
  return derive(input, new BufferedInput(input, capability));
}
