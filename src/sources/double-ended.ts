import { isObject, requireFunction } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import { ASYNC_ITERATOR } from '../core/symbols';
import type { SyncCursor } from '../core/sync-cursor';
import { open } from './open';

/** What a double-ended generator function reads to learn which end is being pulled. */
export interface PullContext {
  readonly method: 'next' | 'nextLast';
}

/** A function that starts `generator`, and gives what `wrap` makes of its cursor. */
export function generatorOpener<T, Args extends unknown[], This, Made>(
  generator: (this: This, context: PullContext, ...args: Args) => Iterator<T>,
  wrap: (cursor: SyncCursor<T>) => Made,
): (this: This, ...args: Args) => Made {
  requireFunction('doubleEnded', generator);
  return function (...args) {
    return wrap(openGenerator((context) => generator.call(this, context, ...args)));
  };
}

/** Starts a generator, and tells it before each step which end that step is for. */
function openGenerator<T>(start: (context: PullContext) => Iterator<T>): SyncCursor<T> {
  const context: { method: PullContext['method'] } = { method: 'next' };
  const generator = start(context);
  if (!isObject(generator) || !('next' in generator) || ASYNC_ITERATOR in generator) {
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
