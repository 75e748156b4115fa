import type { End } from '../core/ends';
import type { Sink } from '../core/sink';
import { Count } from '../helpers/count';
import { Reduce } from '../helpers/reduce';
import { Search } from '../helpers/search';
import { ArrayCursor } from '../sources/array';
import { NumberRange } from '../sources/range/number-range';
import type { FusedStage, Run } from './run';

interface Part<Kind> {
  readonly kind: Kind;
  readonly end: End;
}

export type SinkPart = Part<'reduce' | 'sum' | 'search' | 'visit' | 'count' | 'toArray'>;

/** All that code is generated from. It has no room for anything of the user's. */
export interface Shape {
  readonly source: Part<'array' | 'range' | 'other'>;
  readonly stages: readonly Part<FusedStage['kind']>[];
  /** With none, the code answers a single pull. */
  readonly sink: SinkPart | undefined;
}

/** Numbers below this are V8's small integers, and so is the sum of two. */
const SMALL = 2 ** 29;

/** Two callbacks that this fails to tell apart share a loop, which costs only speed. */
const MAX_KEY_TEXT = 200;

/**
 * The shape of a run, and its key: the shape and the callbacks' source text. Chains of one shape
 * with other callbacks get their own copy of the code, so each call site sees one function.
 */
export function describeRun(run: Run, sink?: Sink<unknown, unknown>): [Shape, key: string] {
  const sinkPart = sink && { kind: sinkKind(sink), end: sink.end };
  let key = sinkPart ? sinkPart.kind + sinkPart.end + callbackKey(sink) : '';
  let isSmall = true;
  const stages = run.stages.map(({ kind, end, cursor }) => {
    key += kind + end + callbackKey(cursor);
    const { positions } = cursor;
    isSmall &&= kind === 'take' || positions.front + Math.abs(positions.back) < SMALL;
    return { kind, end };
  });
  const source = { kind: isSmall ? sourceKind(run) : 'other', end: run.sourceEnd } as const;
  return [{ source, stages, sink: sinkPart }, key + source.kind + source.end + elementKey(run)];
}

function sourceKind({ source }: Run): Shape['source']['kind'] {
  if (source instanceof ArrayCursor && source.back < SMALL) return 'array';
  return source instanceof NumberRange && source.back < SMALL ? 'range' : 'other';
}

function sinkKind(sink: Sink<unknown, unknown>): SinkPart['kind'] {
  if (sink instanceof Reduce) return typeof sink.total === 'number' ? 'sum' : 'reduce';
  if (sink instanceof Search) return sink.goal.passesMemo ? 'visit' : 'search';
  return sink instanceof Count ? 'count' : 'toArray';
}

function callbackKey({ callback }: object & { callback?: unknown }): string {
  const text = callback ? Function.prototype.toString.call(callback) : '';
  return `(${text.length})${text.slice(0, MAX_KEY_TEXT)}`;
}

/** Each kind of typed array needs its own machine code. */
function elementKey({ source }: Run): string {
  const isTyped = source instanceof ArrayCursor && ArrayBuffer.isView(source.items);
  return isTyped ? (source.items as Uint8Array)[Symbol.toStringTag] : '';
}
