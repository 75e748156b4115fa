import { isObject, requireFunction } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import { ASYNC_ITERATOR, ITERATE } from '../core/symbols';
import { type Method, ordersOf } from './orders';
import { type AnyIterator, type Call, type Fault, show, tryOrder } from './try-order';

/** A longer run is shown by its last calls. */
const MOST_CALLS_SHOWN = 24;

/**
 * Tests that an iterator, sync or async, keeps the laws of the two ends. It calls `open` for a fresh
 * iterator for each order of pulls: every order for up to 10 items, and a fixed sample beyond. The
 * items must be deeply equal to `expected`, both ends must stay done, and a `size` must be true.
 * A plain object may stand for an instance of a class. It rejects with an Error that shows a
 * shortest failing run of calls.
 *
 * Cost: up to 4,096 runs of the iterator.
 * @example
 * await checkIterator(() => range(0, 3), [0, 1, 2]);
 */
export async function checkIterator(
  open: () => object,
  expected: readonly unknown[],
): Promise<void> {
  requireFunction('checkIterator', open);
  if (!Array.isArray(expected)) {
    throw wrongType('checkIterator', 'an array of the expected items', expected);
  }
  const openFresh = freshIterators(open);
  let unused: AnyIterator | undefined = await openFresh();
  let shortest: Fault | undefined;
  for (const whole of ordersOf(methodsOf(unused), expected.length)) {
    // Only a shorter run is still of interest.
    const order = shortest ? whole.slice(0, shortest.calls.length - 1) : whole;
    const iterator = unused ?? (await openFresh());
    unused = undefined;
    const fault = await tryOrder(iterator, order, expected).catch(async (error: unknown) => {
      await close(iterator);
      throw error;
    });
    if (fault || order !== whole) await close(iterator);
    shortest = fault ?? shortest;
    if (shortest?.calls.length === 0) break;
  }
  if (shortest) throw errorFor(shortest);
}

function methodsOf(iterator: unknown): Method[] {
  const has = (method: Method): boolean =>
    isObject(iterator) && typeof iterator[method] === 'function';
  return (['next', 'nextLast'] as const).filter(has);
}

function freshIterators(open: () => unknown): () => Promise<AnyIterator> {
  const used = new WeakSet<object>();
  return async () => {
    const opened = open();
    const iterator = iteratorIn(opened) ?? iteratorIn(await opened);
    if (!iterator) throw wrongType('checkIterator', 'open() to return an iterator', await opened);
    if (used.has(iterator)) {
      throw new TypeError('checkIterator() needs open() to make a new iterator each time.');
    }
    used.add(iterator);
    return iterator;
  };
}

/** A collection is tested by its iterator. */
function iteratorIn(value: unknown): AnyIterator | undefined {
  if (!isObject(value)) return undefined;
  if (methodsOf(value).length > 0) return value;
  const iterate = value[ITERATE] ?? value[ASYNC_ITERATOR] ?? value[Symbol.iterator];
  const iterator: unknown = typeof iterate === 'function' && iterate.call(value);
  return methodsOf(iterator).length > 0 ? (iterator as AnyIterator) : undefined;
}

async function close(iterator: AnyIterator): Promise<void> {
  try {
    await iterator.return?.();
  } catch {
    // The fault that was found matters more.
  }
}

function errorFor({ calls, reason }: Fault): Error {
  const last = calls.at(-1)?.outcome;
  const hidden = Math.max(calls.length - MOST_CALLS_SHOWN, 0);
  const fronts = calls.slice(0, hidden).filter(({ method }) => method === 'next').length;
  const lines = [
    `checkIterator() found a fault ${calls.length > 0 ? 'in this run of calls' : 'before the first call'}:`,
    ...(hidden > 0
      ? [`  first ${fronts} of next() and ${hidden - fronts} of nextLast(), all right`]
      : []),
    ...calls.slice(hidden).map(describeCall),
    reason,
  ];
  return new Error(lines.join('\n'), last && 'error' in last ? { cause: last.error } : undefined);
}

function describeCall({ method, outcome }: Call): string {
  if ('error' in outcome) return `  ${method}() threw ${show(outcome.error).split('\n')[0]}`;
  const { result } = outcome;
  if (!isObject(result)) return `  ${method}() returned ${show(result)}`;
  return `  ${method}() ${result.done ? 'was done' : `gave ${show(result.value)}`}`;
}
