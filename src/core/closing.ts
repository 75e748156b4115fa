import type { AnyCursor, AsyncCursor, Cursor } from './cursor';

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

export async function closeAllAsync(
  cursors: readonly (AsyncCursor<unknown> | undefined)[],
): Promise<void> {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    try {
      await cursor?.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Runs `work`, and leaves `input` closed if it throws. */
export function closingOnError<R>(input: AnyCursor | undefined, work: () => R): R {
  try {
    return work();
  } catch (error) {
    throw abandoning(input, error);
  }
}

/** Closes `input` and hands `error` back to be thrown. It wins over any error from closing. */
export function abandoning(input: AnyCursor | undefined, error?: unknown): unknown {
  try {
    void (input?.close() as Promise<void> | undefined)?.catch(ignore);
  } catch {
    // The caller is about to throw the error that matters.
  }
  return error;
}

export function ignore(): void {}
