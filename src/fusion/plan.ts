import type { Cursor } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import type { Sink } from '../core/sink';
import { Count } from '../helpers/count';
import { Filter } from '../helpers/filter';
import { Mapped } from '../helpers/map';
import { Reduce } from '../helpers/reduce';
import { Reverse } from '../helpers/reverse';
import { Search } from '../helpers/search';
import { Take } from '../helpers/take';
import { ArrayCursor } from '../sources/array';
import { NumberRange } from '../sources/range/number-range';

export type StageKind = 'map' | 'filter' | 'take' | 'reverse';
export type SourceKind = 'array' | 'range' | 'other';
export type SinkKind = 'reduce' | 'search' | 'searchWithMemo' | 'toArray' | 'count';

export interface Part<Kind> {
  readonly kind: Kind;
  /** The end at which this part is read. */
  readonly end: End;
}

/** All that code is generated from. It has no room for anything of the user's. */
export interface Shape {
  /** From the consumer down to the source. */
  readonly stages: readonly Part<StageKind>[];
  readonly source: Part<SourceKind>;
  readonly sink: Part<SinkKind>;
}

export interface Plan extends Shape {
  /**
   * The shape and its callbacks' source text. Chains with one shape but other callbacks get their
   * own copy of the loop, so each call site sees one function and V8 inlines it.
   */
  readonly key: string;
}

/** Past this, V8 runs out of inlining budget. The rest of the chain becomes the source. */
const MAX_STAGES = 16;
/** Two callbacks that this fails to tell apart share a loop, which costs only speed. */
const MAX_KEY_TEXT = 200;

type AnyCursor = Cursor<unknown>;
type WithInput = AnyCursor & { readonly input: AnyCursor };

export function planOf(top: AnyCursor, sink: Sink<unknown, unknown>): Plan {
  const stages: Part<StageKind>[] = [];
  const sinkPart = { kind: sinkKind(sink), end: sink.end };
  let key = sinkPart.kind + sink.end + callbackKey(sink);
  let { end } = sink;
  let cursor = top;
  for (let kind; stages.length < MAX_STAGES && (kind = stageKind(cursor));) {
    stages.push({ kind, end });
    key += kind + callbackKey(cursor);
    if (kind === 'reverse') end = opposite(end);
    cursor = (cursor as WithInput).input;
  }
  const source = { kind: sourceKind(cursor), end };
  return { stages, source, sink: sinkPart, key: key + source.kind + elementKey(cursor) };
}

/** How many items the loop would read from its source if nothing stopped it; 0 if unknown. */
export function workAhead(top: AnyCursor): number {
  let cursor = top;
  while (cursor instanceof Mapped || cursor instanceof Filter || cursor instanceof Reverse) {
    cursor = cursor.input as AnyCursor;
  }
  return cursor.size() ?? 0;
}

function stageKind(cursor: AnyCursor): StageKind | undefined {
  switch (cursor.constructor) {
    case Mapped:
      return 'map';
    case Filter:
      return 'filter';
    case Take:
      return 'take';
    case Reverse:
      return 'reverse';
    default:
      return undefined;
  }
}

function sourceKind(cursor: AnyCursor): SourceKind {
  if (cursor instanceof ArrayCursor) return 'array';
  return cursor instanceof NumberRange ? 'range' : 'other';
}

function sinkKind(sink: Sink<unknown, unknown>): SinkKind {
  if (sink instanceof Reduce) return 'reduce';
  if (sink instanceof Search) return sink.goal.passesMemo ? 'searchWithMemo' : 'search';
  return sink instanceof Count ? 'count' : 'toArray';
}

function callbackKey(owner: object): string {
  if (!('callback' in owner)) return '';
  const text = Function.prototype.toString.call(owner.callback);
  return text.length + text.slice(0, MAX_KEY_TEXT);
}

/** Each kind of typed array needs its own machine code. */
function elementKey(cursor: AnyCursor): string {
  const isTyped = cursor instanceof ArrayCursor && ArrayBuffer.isView(cursor.items);
  return isTyped ? (cursor.items as Uint8Array)[Symbol.toStringTag] : '';
}
