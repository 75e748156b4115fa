import { type Capability, capabilityWith } from '../capability';
import { isObject } from '../core/arguments';
import { type End, FRONT } from '../core/ends';
import { describe } from '../core/errors';
import { OPEN, OPEN_ASYNC } from '../core/handle';
import type { Size } from '../core/size';

export type Foreign = Record<PropertyKey, unknown>;
type Method = (this: unknown) => unknown;

/** Someone else's iterator, sync or async, with each of its methods read once. */
export class Protocol {
  /** `undefined` if the object turns out not to be an iterator. */
  readonly capability: Capability | undefined;
  private readonly next: unknown;
  private readonly nextLast: unknown;

  constructor(private readonly iterator: Foreign) {
    this.next = iterator.next;
    this.nextLast = iterator.nextLast;
    this.capability = capabilityWith(
      typeof this.next === 'function',
      typeof this.nextLast === 'function',
    );
  }

  pull(end: End): unknown {
    return ((end === FRONT ? this.next : this.nextLast) as Method).call(this.iterator);
  }

  /** Calls `return`, and stands in for it with an empty result if there is none. */
  close(): unknown {
    const close = this.iterator.return as Method | null | undefined;
    return close === undefined || close === null ? {} : close.call(this.iterator);
  }

  /** A `size` is trusted only from another copy of this library. */
  size(): Size {
    const { iterator } = this;
    return OPEN in iterator || OPEN_ASYNC in iterator ? (iterator.size as Size) : undefined;
  }
}

export function requireResult(result: unknown): Foreign {
  if (isObject(result)) return result;
  throw new TypeError(
    `An iterator's methods must return an object such as { value, done }, not ${describe(result)}.`,
  );
}
