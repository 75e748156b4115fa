import { collect } from '../core/buffer';
import type { End } from '../core/ends';
import type { Sink } from '../core/sink';
import type { Run } from './run';

export interface Part<Kind> {
  readonly kind: Kind;
  /** The end at which it is read, or at which it reads its input. */
  readonly end: End;
}

export type StageKind = 'map' | 'filter' | 'take' | 'reverse';

export type SinkKind = Sink<unknown>['kind'] | 'sum' | 'toArray';

/** All that code is generated from. It has no room for anything of the user's. */
export interface Shape extends Part<'array' | 'counted' | 'other'> {
  readonly stages: readonly Part<StageKind>[];
}

/** Two callbacks that this fails to tell apart share a loop, which costs only speed. */
const MAX_KEY_TEXT = 200;

export function sinkKind({ kind, callback, total }: Sink<unknown>): SinkKind {
  if (callback === collect) return 'toArray';
  return typeof total === 'number' ? 'sum' : kind;
}

/**
 * The shape of a run, and its callbacks' source text. Chains of one shape with other callbacks get
 * their own copy of the code, so each call site sees one function. So does each kind of typed array.
 */
export function keyOf({ kind, end, fields: { items }, stages }: Run, sink?: Sink<unknown>): string {
  let key =
    kind + end + (ArrayBuffer.isView(items) ? (items as Uint8Array)[Symbol.toStringTag] : '');
  for (const stage of stages) key += stage.kind + callbackKey(stage.fields);
  return sink ? key + sinkKind(sink) + callbackKey(sink) : key;
}

function callbackKey({ callback }: { readonly callback?: unknown }): string {
  const text = callback ? Function.prototype.toString.call(callback) : '';
  return `(${text.length})${text.slice(0, MAX_KEY_TEXT)}`;
}
