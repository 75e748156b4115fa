import { collect } from '../core/buffer';
import type { Goal, Sink } from '../core/sink';
import type { Part } from './parts';

export type SinkKind = Goal<unknown>['kind'] | 'sum' | 'toArray';

/** Two callbacks that this fails to tell apart share a loop, which costs only speed. */
const MAX_KEY_TEXT = 200;

export function sinkKind({ goal, callback, total }: Sink): SinkKind {
  if (callback === collect) return 'toArray';
  return typeof total === 'number' ? 'sum' : goal.kind;
}

/**
 * A chain's shape, and its callbacks' source text. Chains of one shape with other callbacks get
 * their own copy of the code, so each call site sees one function. So does each kind of typed array.
 */
export function keyOf(parts: readonly Part[], sink?: Sink): string {
  const { items } = parts[0].fields;
  let key: string = ArrayBuffer.isView(items) ? (items as Uint8Array)[Symbol.toStringTag] : '';
  for (const { kind, end, fields } of parts) key += kind + end + callbackKey(fields);
  return sink ? key + sinkKind(sink) + callbackKey(sink) : key;
}

function callbackKey({ callback }: { readonly callback?: unknown }): string {
  const text = callback ? Function.prototype.toString.call(callback) : '';
  return `(${text.length})${text.slice(0, MAX_KEY_TEXT)}`;
}
