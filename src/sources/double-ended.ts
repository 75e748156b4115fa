import { isObject } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import type { SyncCursor } from '../core/sync-cursor';
import { open } from './open';

/** What a double-ended generator function reads to learn which end is being pulled. */
export interface PullContext {
  readonly method: 'next' | 'nextLast';
}

/** Starts a generator, and tells it before each step which end that step is for. */
export function openGenerator<T>(start: (context: PullContext) => Iterator<T>): SyncCursor<T> {
  const context: { method: PullContext['method'] } = { method: 'next' };
  const generator = start(context);
  if (!isObject(generator) || !('next' in generator) || Symbol.asyncIterator in generator) {
    throw wrongType('doubleEnded', 'a function* to give it a sync generator', generator);
  }
  const step = (method: PullContext['method']) => (): IteratorResult<T> => {
    context.method = method;
    return generator.next();
  };
  const [, cursor] = open('doubleEnded', {
    next: step('next'),
    nextLast: step('nextLast'),
    return: generator.return?.bind(generator),
  });
  return cursor as SyncCursor<T>;
}
