import { type Capability, capabilityWith } from '../capability';
import { isObject, isThenable } from '../core/checks/arguments';
import { describe } from '../core/checks/errors';
import type { FinalResult, Producer } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { DONE } from '../core/pulled';
import type { Size } from '../core/size';
import { ITERATE, ITERATE_ASYNC } from '../core/symbols';

export type UnknownObject = Record<PropertyKey, unknown>;
type Method = (this: unknown) => unknown;

const MAP_ITERATOR = /* @__PURE__ */ new Map().values();
const SET_ITERATOR = /* @__PURE__ */ new Set().values();

/**
 * Someone else's iterator, with each of its methods read once. The async side uses the halves of
 * `pull` and `close`, and waits between them.
 */
export class WrappedIterator implements Producer<unknown> {
  /** `undefined` if the object turns out not to be an iterator. */
  readonly capability: Capability | undefined;
  readonly finalResult: FinalResult = { result: undefined };
  /** False once the iterator is done or has thrown: neither may be closed. */
  isOpen = true;
  private readonly next: unknown;
  private readonly nextLast: unknown;
  private readonly isOfCollection: boolean;

  constructor(
    private readonly iterator: UnknownObject,
    /** What to call instead, should the iterator turn out to be async. */
    private readonly asyncTwin = 'fromAsync()',
  ) {
    this.next = iterator.next;
    this.nextLast = iterator.nextLast;
    this.isOfCollection = this.next === MAP_ITERATOR.next || this.next === SET_ITERATOR.next;
    this.capability = capabilityWith(
      typeof this.next === 'function',
      typeof this.nextLast === 'function',
    );
  }

  get holdsResource(): boolean {
    return 'return' in this.iterator;
  }

  pull(end: End): unknown {
    const { iterator } = this;
    if (this.isOfCollection === true && end === FRONT && iterator.next === this.next) {
      // V8 inlines a Map's or a Set's `next`, but only where it is called as a method.
      const { done, value } = (iterator as unknown as Iterator<unknown, undefined>).next();
      if (done !== true) return value;
    }
    return this.unwrap(this.call(end));
  }

  /** A `size` is trusted only from another copy of this library. */
  size(): Size {
    const { iterator } = this;
    return ITERATE in iterator || ITERATE_ASYNC in iterator ? (iterator.size as Size) : undefined;
  }

  close(): void {
    if (this.isOpen) requireResult(this.callReturn());
  }

  call(end: End): unknown {
    this.isOpen = false;
    return ((end === FRONT ? this.next : this.nextLast) as Method).call(this.iterator);
  }

  unwrap(answer: unknown): unknown {
    const result = requireResult(answer);
    const { done } = result;
    if (done) {
      this.finalResult.result = result;
      return DONE;
    }
    // A promise is never `done`, so it would read as an endless run of `undefined`.
    if (done === undefined && isThenable(result) && !Object.hasOwn(result, 'value')) {
      throw new TypeError(`This iterator returns promises. Use ${this.asyncTwin} from 'deiter'.`);
    }
    const item = result.value;
    this.isOpen = true;
    return item;
  }

  /** An empty result stands in for a method that is not there. */
  callReturn(): unknown {
    const close = this.iterator.return;
    if (close === undefined || close === null) return {};
    if (typeof close === 'function') return close.call(this.iterator);
    throw new TypeError(`An iterator's return must be a function, not ${describe(close)}.`);
  }
}

export function requireResult(result: unknown): UnknownObject {
  if (isObject(result)) return result;
  throw new TypeError(
    `An iterator's methods must return an object such as { value, done }, not ${describe(result)}.`,
  );
}
