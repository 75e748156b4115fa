import type { StagePart } from '../core/parts';
import type { Sink } from '../helpers/sink';
import type { Plan } from './plan';

/** About twice this many characters of a callback's text go into a key. */
const SAMPLES = 12;

/** Keeps a key among V8's small integers, which a Map finds fastest. */
const KEY_BITS = 2 ** 30 - 1;

/**
 * A hash of a chain's shape and its callbacks' source text. Chains of one shape with other
 * callbacks get their own copy of the code, so each call site sees one function. So does each kind
 * of typed array. Two chains that this fails to tell apart share a loop, which costs only speed.
 */
export function keyOf({ source, stages }: Plan, shape: number, sink: Sink | undefined): number {
  let key = shape % KEY_BITS;
  if (source.part.kind === 'array' && ArrayBuffer.isView(source.part.items)) {
    key = mixText(key, Object.prototype.toString.call(source.part.items));
  }
  for (const { part } of stages) key = mixCallback(key, callbackOf(part));
  if (sink && sink.goal.kind !== 'collect') key = mixCallback(key, sink.callback);
  return key & KEY_BITS;
}

function callbackOf(part: StagePart): unknown {
  switch (part.kind) {
    case 'map':
    case 'filter':
    case 'sieve':
      return part.callback;
    case 'flatten':
      return part.outer.callback;
    default:
      return undefined;
  }
}

function mixCallback(key: number, callback: unknown): number {
  return callback ? mixText(key, Function.prototype.toString.call(callback)) : key;
}

/** Callbacks tend to begin alike, so this reads the last characters and only samples the rest. */
function mixText(key: number, text: string): number {
  const tailStart = text.length - SAMPLES;
  const stride = Math.ceil(text.length / SAMPLES);
  let mixed = mix(key, text.length);
  for (let at = text.length - 1; at >= 0; at -= at > tailStart ? 1 : stride) {
    mixed = mix(mixed, text.charCodeAt(at));
  }
  return mixed;
}

function mix(key: number, value: number): number {
  return (Math.imul(key, 131) + value) | 0;
}
