import type { Closing, Cursor, Producer } from './cursor';

export interface Closable {
  close(): Closing;
}

/** Closes each cursor once the one before has closed. Then throws the first error, if any. */
export function closeAll(
  cursors: readonly (Closable | undefined)[],
  first = 0,
  errors: unknown[] = [],
): Closing {
  for (let next = first; next < cursors.length; next++) {
    try {
      const closing = cursors[next]?.close()?.catch((error) => errors.push(error));
      if (closing) return closing.then(() => closeAll(cursors, next + 1, errors));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function closeProducer(
  producer: Producer<unknown>,
  input: Cursor<unknown> | undefined,
): Closing {
  if (producer.close) return producer.close();
  if (!producer.inputs) return input?.close();
  producer.endReadings?.();
  return closeAll(producer.inputs());
}

/** Closes for the sake of another error, which wins over any from closing. */
export function quietly(close: () => Closing): Closing {
  try {
    return close()?.catch(ignore);
  } catch {
    return undefined;
  }
}

/** Closes `input` without waiting, and ignores any error from that. */
export function closeQuietly(input: Cursor<unknown> | undefined): void {
  void quietly(() => input?.close());
}

export function closeAndThrow(input: Cursor<unknown> | undefined, error: unknown): never {
  closeQuietly(input);
  throw error;
}

/** Runs `work`, and leaves `input` closed if it throws. */
export function closingOnError<R>(input: Cursor<unknown> | undefined, work: () => R): R {
  try {
    return work();
  } catch (error) {
    closeAndThrow(input, error);
  }
}

export function ignore(): void {}
