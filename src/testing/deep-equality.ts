import { inspect, isDeepStrictEqual, types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { isBuiltIn } from '../core/checks/arguments';

/**
 * Deep and strict, but across realms: a test runner may run a test in a realm of its own, whose
 * `Array` is not Node's.
 */
export function areEqual(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || isDeepStrictEqual(summaryOf(a, new Map()), summaryOf(b, new Map()));
}

/** All that counts about an object, in objects of this realm. */
interface Summary {
  readonly class: unknown;
  readonly fields: Map<PropertyKey, unknown>;
  contents?: unknown;
}

/** `seen` ends the walk at a cycle. */
function summaryOf(value: unknown, seen: Map<object, Summary>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (seen.has(value)) return seen.get(value);
  const summary: Summary = { class: classOf(value), fields: new Map() };
  seen.set(value, summary);
  const fields: Record<PropertyKey, unknown> = ArrayBuffer.isView(value) ? {} : { ...value };
  for (const key of Reflect.ownKeys(fields)) summary.fields.set(key, summaryOf(fields[key], seen));
  summary.contents = contentsOf(value, (inner) => summaryOf(inner, seen));
  return summary;
}

/** A built-in class goes by its name, which every realm shares. */
function classOf(value: object): unknown {
  const prototype = Object.getPrototypeOf(value) as { constructor?: unknown } | null;
  const { constructor = Object } = prototype ?? {};
  return typeof constructor === 'function' && isBuiltIn(constructor)
    ? constructor.name
    : constructor;
}

const HOLD_NO_OBJECTS = [
  types.isDate,
  types.isRegExp,
  types.isBoxedPrimitive,
  types.isArrayBuffer,
  types.isArrayBufferView,
];

/** What an object holds apart from its fields. */
function contentsOf(value: object, summarize: (inner: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.length;
  if (types.isSet(value) || types.isMap(value)) return new Set(Array.from(value, summarize));
  if (types.isNativeError(value)) return [value.name, value.message, summarize(value.cause)];
  if (HOLD_NO_OBJECTS.some((test) => test(value))) return deserialize(serialize(value));
  // The platform's own classes, such as URL, keep their state private and show it only in print.
  const isOpaque = Symbol.toStringTag in value && inspect.custom in value;
  return isOpaque ? inspect(value, { depth: null, maxStringLength: null }) : undefined;
}
