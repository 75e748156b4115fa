import type { Cursor, Input } from './cursor';

/** Closes every cursor in order, then throws the first error, if there was one. */
export function closeAll(cursors: readonly (Cursor<unknown> | undefined)[]): void {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    try {
      cursor?.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Runs `work`, and leaves `input` closed if it throws. */
export function closingOnError<R>(input: Input | undefined, work: () => R): R {
  try {
    return work();
  } catch (error) {
    throw abandoning(input, error);
  }
}

/** Closes `input` and hands `error` back to be thrown. */
export function abandoning(input: Input | undefined, error: unknown): unknown {
  input?.abandon();
  return error;
}
