import type { Size } from '../size';

/** Names a value for an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if ('then' in value) return 'a promise (await it first)';
  return Array.isArray(value) ? 'an array' : 'an object';
}

type MessageParts = Parameters<typeof needs>;

export function wrongType(...parts: MessageParts): TypeError {
  return new TypeError(needs(...parts));
}

export function outOfRange(...parts: MessageParts): RangeError {
  return new RangeError(needs(...parts));
}

/** The one wording for a bad argument: who needs what, what came instead, and what to do. */
function needs(caller: string, wanted: string, given: unknown, advice?: string): string {
  const call = caller.endsWith(')') ? caller : `${caller}()`;
  return `${call} needs ${wanted}, but got ${describe(given)}.${advice ? ` ${advice}` : ''}`;
}

export function reentryError(): TypeError {
  return new TypeError(
    'This iterator is already running: it cannot be pulled or closed from inside its own pull. ' +
      'Do that from a loop or a consumer such as forEach().',
  );
}

export function refuseEndless(caller: string, size: Size): void {
  if (size !== Infinity) return;
  throw new RangeError(
    `${caller}() cannot reach the end of an endless iterator. Call .take(n) first, ` +
      'or .takeLast(n) to read from the back.',
  );
}

export function notIterableError(): TypeError {
  return new TypeError(
    'A backward-only iterator has no front to loop over or spread. To keep its order, add ' +
      '.buffered() or .toArray(), or use .slice(-n) in place of .takeLast(n). ' +
      'For the opposite order, add .reverse(), which undoes any earlier one.',
  );
}
