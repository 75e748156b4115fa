import { closeQuietly } from '../closing';
import type { Closing, Cursor, Inputs, Producer } from '../cursor';
import type { End } from '../ends';
import { ProducerCursor } from '../producer-cursor';
import type { Pulled, Wait } from '../pulled';
import type { Size } from '../size';
import type { SyncCursor } from '../sync-cursor';
import { isTooDeep, SAFE_DEPTH, tooDeepError } from './stack-overflow';

/** Guards the stack of a sync chain that has grown deep since its last guard. */
export function withStackGuard<T>(cursor: SyncCursor<T>): SyncCursor<T> {
  return cursor.depth < SAFE_DEPTH ? cursor : new ProducerCursor(new StackGuard(cursor));
}

/** Passes every call on. If the stack runs out under it, it closes the sources and says why. */
class StackGuard<T> implements Producer<T> {
  readonly isSeekable: boolean;
  /** Found beforehand, because closing cannot get down a chain that pulling could not. */
  readonly sources: Inputs;

  constructor(private readonly input: Cursor<T>) {
    this.isSeekable = input.isSeekable;
    this.sources = sourcesOf(input);
  }

  pull(end: End): Pulled<T> {
    return this.guarded(() => this.input.pull(end));
  }

  skip(end: End, count: number): Wait | void {
    return this.guarded(() => this.input.skip(end, count));
  }

  skipAllBut(end: End, count: number): Wait | void {
    return this.guarded(() => this.input.skipAllBut(end, count));
  }

  size(): Size {
    return this.guarded(() => this.input.size());
  }

  estimatedLength(): number {
    return 0;
  }

  close(): Closing {
    return this.guarded(() => this.input.close());
  }

  private guarded<R>(call: () => R): R {
    try {
      return call();
    } catch (error) {
      if (!isTooDeep(error)) throw error;
      for (const source of this.sources) closeQuietly(source);
      throw tooDeepError(error);
    }
  }
}

function sourcesOf(top: Cursor<unknown>): Inputs {
  const sources = new Set<Cursor<unknown> | undefined>();
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([top]);
  for (const cursor of reached) {
    const { producer } = cursor;
    const inputs = cursor.inputs().filter((input) => input !== undefined);
    if (producer instanceof StackGuard) producer.sources.forEach((source) => sources.add(source));
    else if (inputs.length === 0) sources.add(cursor);
    else inputs.forEach((input) => reached.add(input));
  }
  return [...sources];
}
