import { Buffer } from 'node:buffer';
import { inspect, isDeepStrictEqual, types } from 'node:util';
import { isBuiltIn } from '../core/checks/arguments';

interface Classes {
  /** The name of the nearest built-in class, which every realm shares. */
  readonly builtIn: string;
  readonly own: unknown;
}

/** A plain object or array may stand for an instance of any class that extends it. */
export function areOfOneClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  const [first, second] = [classesOf(a), classesOf(b)];
  if (first.builtIn !== second.builtIn) return false;
  // Bytes are the exception: Node tells a Buffer from a Uint8Array.
  return first.own === second.own || (!ArrayBuffer.isView(a) && !(first.own && second.own));
}

function classesOf(value: object): Classes {
  let own: unknown;
  for (let at = prototypeOf(value); at; at = prototypeOf(at)) {
    const { constructor } = at;
    if (typeof constructor !== 'function') continue;
    if (isBuiltIn(constructor)) return { builtIn: constructor.name, own };
    own ??= constructor;
  }
  return { builtIn: 'Object', own };
}

function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

/** Compares what two objects keep outside their fields, such as the time of a Date. */
export function haveSameState(a: object, b: object): boolean {
  return isDeepStrictEqual(stateOf(a), stateOf(b));
}

function stateOf(value: object): unknown {
  if (Array.isArray(value)) return value.length;
  if (types.isDate(value) || types.isBoxedPrimitive(value)) return value.valueOf();
  if (types.isRegExp(value)) return [value.source, value.flags, value.lastIndex];
  if (types.isAnyArrayBuffer(value)) return Buffer.from(value);
  if (ArrayBuffer.isView(value)) {
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  }
  if (types.isKeyObject(value) || types.isCryptoKey(value)) return value;
  // The platform's other classes, such as URL, keep their state private and show it only in print.
  const isOpaque = Symbol.toStringTag in value && inspect.custom in value;
  return isOpaque
    ? inspect(value, { depth: null, maxStringLength: null, maxArrayLength: null })
    : undefined;
}
