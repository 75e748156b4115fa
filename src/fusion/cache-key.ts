import type { Sink } from '../helpers/consumers/sink';
import type { Plan } from './plan';

/** Keeps a key among V8's small integers, which a Map finds fastest. */
const KEY_BITS = 2 ** 30 - 1;

/** How many of the last characters of a callback's text go into a key. */
const TAIL = 5;

/**
 * A hash of a chain's shape and its callbacks' source text. Chains of one shape with other
 * callbacks get their own copy of the code, so each call site sees one function. So does each kind
 * of typed array. Two chains that this fails to tell apart share a loop, which costs only speed.
 */
export function keyOf({ source, stages }: Plan, shape: number, sink: Sink | undefined): number {
  let key = shape | 0;
  if (source.fields.kind === 'array' && !Array.isArray(source.fields.items)) {
    key = mixText(key, typedArrayName(source.fields.items));
  }
  for (const { callback } of stages) {
    if (callback) key = mixCallback(key, callback);
  }
  if (sink && sink.collector.kind !== 'collect') key = mixCallback(key, sink.callback);
  return key & KEY_BITS;
}

function typedArrayName(items: unknown): string {
  return ArrayBuffer.isView(items) ? (items as Uint8Array)[Symbol.toStringTag] : 'array-like';
}

function mixCallback(key: number, callback: unknown): number {
  return mixText(key, Function.prototype.toString.call(callback));
}

/** Callbacks tend to begin alike, so this reads the middle and the end. */
function mixText(key: number, text: string): number {
  const { length } = text;
  let mixed = mix(mix(key, length), text.charCodeAt(length >> 1));
  for (let at = Math.max(length - TAIL, 0); at < length; at++) {
    mixed = mix(mixed, text.charCodeAt(at));
  }
  return mixed;
}

function mix(key: number, value: number): number {
  return (Math.imul(key, 131) + value) | 0;
}
