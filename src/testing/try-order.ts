import { inspect } from 'node:util';
import { isObject } from '../core/checks/arguments';
import { areEqual } from './deep-equality';
import type { Method } from './orders';

export type AnyIterator = Partial<Record<Method | 'return', () => unknown>> & {
  readonly size?: unknown;
};

/** One call, and what came of it. */
export interface Call {
  readonly method: Method;
  readonly outcome: { readonly result: unknown } | { readonly error: unknown };
}

/** A run of calls that broke a law. */
export interface Fault {
  readonly calls: readonly Call[];
  readonly reason: string;
}

export function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity, maxArrayLength: 20, maxStringLength: 100 });
}

/** Pulls `iterator` in `order`, up to its first fault. */
export async function tryOrder(
  iterator: AnyIterator,
  order: readonly Method[],
  expected: readonly unknown[],
): Promise<Fault | undefined> {
  const calls: Call[] = [];
  const left = { low: 0, high: expected.length };
  let reason = sizeFault(iterator, expected.length);
  for (const method of order) {
    if (reason) break;
    const outcome = await outcomeOf(() => iterator[method]?.());
    calls.push({ method, outcome });
    if ('error' in outcome) return { calls, reason: 'It threw.' };
    const isPastEnd = calls.length > expected.length;
    reason = isPastEnd
      ? endFault(outcome.result, calls.length > expected.length + 1)
      : itemFault(outcome.result, expected, method === 'next' ? left.low++ : --left.high);
    reason ??= sizeFault(iterator, left.high - left.low);
  }
  return reason ? { calls, reason } : undefined;
}

async function outcomeOf(pull: () => unknown): Promise<Call['outcome']> {
  try {
    return { result: await pull() };
  } catch (error) {
    return { error };
  }
}

const NOT_A_RESULT = 'A pull must give an object such as { value, done }.';

function itemFault(
  result: unknown,
  expected: readonly unknown[],
  index: number,
): string | undefined {
  if (!isObject(result)) return NOT_A_RESULT;
  if (!result.done && isExpected(result.value, expected, index)) return undefined;
  const wanted = `${show(expected[index])}, the item at index ${index}`;
  return result.done
    ? `It is done too early, and has lost ${wanted}.`
    : `It should have given ${wanted}.`;
}

function isExpected(item: unknown, expected: readonly unknown[], index: number): boolean {
  try {
    return areEqual(item, expected[index]);
  } catch (cause) {
    throw new Error(
      `checkIterator() could not compare the item at index ${index}: ${show(cause).split('\n')[0]}. ` +
        'Map the items to values that can be compared, such as their ids.',
      { cause },
    );
  }
}

function endFault(result: unknown, wasDone: boolean): string | undefined {
  if (!isObject(result)) return NOT_A_RESULT;
  if (result.done) return undefined;
  return wasDone
    ? 'It came back to life. Once either end is done, both must stay done.'
    : 'It should be done, as every item has been given. The two ends share the items, and must not cross.';
}

function sizeFault({ size }: AnyIterator, left: number): string | undefined {
  if (typeof size !== 'number' || size === left) return undefined;
  return `Its size is ${size}, but the number of items left is ${left}.`;
}
