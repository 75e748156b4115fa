import { collect } from '../../core/buffers/buffer-limit';
import { withThis } from '../../core/checks/familiar-arguments';
import { INSPECT } from '../../core/symbols';

export type Visitor<T> = (item: T, index: number, memo: readonly T[]) => unknown;

export function declaresMemo(callback: { readonly length: number }): boolean {
  return callback.length >= 3;
}

/** The user's callback, with its `this`, and with a memo if it declares one. */
export function visitorOf<T>(callback: Visitor<T>, thisArg: unknown): Visitor<T> {
  const bound = withThis(callback, thisArg);
  return declaresMemo(callback) ? withMemo(bound) : bound;
}

/** Gives `visitor` the items seen so far, latest first, at O(1) an item. */
function withMemo<T>(visitor: Visitor<T>): Visitor<T> {
  const seen: T[] = [];
  const memo = reversedView(seen);
  return (item, index) => {
    collect(seen, item);
    return visitor(item, index, memo);
  };
}

function reversedView<T>(items: T[]): readonly T[] {
  const mirror = (key: string | symbol): PropertyKey => {
    const index = typeof key === 'string' ? Number(key) : NaN;
    return String(index) === key && index in items ? items.length - 1 - index : key;
  };
  // Node prints a proxy's target, which is in the other order.
  Object.defineProperty(items, INSPECT, { value: () => [...items].reverse(), configurable: true });
  return new Proxy(items, {
    get: (target, key): unknown => target[mirror(key) as number],
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, mirror(key)),
    ownKeys: (target) => Object.getOwnPropertyNames(target),
    defineProperty: refuseChange,
    deleteProperty: refuseChange,
    preventExtensions: refuseChange,
    setPrototypeOf: refuseChange,
  });
}

function refuseChange(): never {
  throw new TypeError('memo is read-only. Change a copy: [...memo].');
}
