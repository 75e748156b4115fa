import type { SyncCursor } from '../core/cursor';
import { type End, FRONT, opposite, reverseInPlace } from '../core/ends';
import type { Counters, Part, SourcePart, StagePart } from '../core/fusion-stage';
import { thresholds } from './thresholds';

/** One cursor of a chain, the end at which it is pulled, and what it does then. */
export interface Link<P extends SourcePart | StagePart = SourcePart | StagePart> {
  readonly cursor: SyncCursor<unknown>;
  readonly end: End;
  readonly part: Part;
  // Parts come in many shapes, which makes each read slow. These are read once, and kept here.
  readonly kind: P['kind'];
  /** The positions of a source, or the indexes of a callback. */
  readonly counters: Counters | undefined;
  readonly callback: unknown;
}

/** The top of a chain, in the order that an item passes through it. */
export interface Plan {
  readonly source: Link<SourcePart>;
  readonly stages: readonly Link<StagePart>[];
  /**
   * How many levels, from the source up, get one item each time a loop goes round. Their positions
   * and indexes follow from the number of rounds so far, so the loop leaves their counters alone.
   */
  readonly levelsInStep: number;
  /** Whether the source would have more to say after a plain pull. */
  readonly isUnstarted: boolean;
}

/** Past this, V8 runs out of inlining budget. The rest of the chain becomes the source. */
const MAX_STAGES = 14;

export function planOf(top: SyncCursor<unknown>, topEnd: End): Plan {
  const fromTop: Link<StagePart>[] = [];
  let cursor = top;
  let end = topEnd;
  for (;;) {
    const part = cursor.part(end);
    const stage = fromTop.length < MAX_STAGES ? stageOf(cursor, end, part) : undefined;
    if (!stage) return planOver(cursor, end, part, reverseInPlace(fromTop));
    fromTop.push(stage);
    if (stage.kind === 'reverse') end = opposite(end);
    // Only a sync cursor has a part, and all that is under one is sync.
    cursor = (part as StagePart).input as SyncCursor<unknown>;
  }
}

function stageOf(cursor: SyncCursor<unknown>, end: End, part: Part): Link<StagePart> | undefined {
  const { kind } = part;
  switch (kind) {
    case 'map':
    case 'filter':
    case 'sieve':
      return { cursor, end, part, kind, counters: part, callback: part.callback };
    case 'flatten':
    case 'pair':
      return { cursor, end, part, kind, counters: undefined, callback: part.callback };
    case 'pass':
    case 'reverse':
    case 'take':
      return { cursor, end, part, kind, counters: undefined, callback: undefined };
    default:
      return undefined;
  }
}

function planOver(
  cursor: SyncCursor<unknown>,
  end: End,
  part: Part,
  stages: readonly Link<StagePart>[],
): Plan {
  const { kind } = part;
  if (kind === 'array' || kind === 'range') {
    const source = { cursor, end, part, kind, counters: part, callback: undefined };
    return { source, stages, levelsInStep: levelsInStep(source, stages), isUnstarted: false };
  }
  const opaque = kind === 'steps' ? kind : 'pulls';
  return {
    source: { cursor, end, part, kind: opaque, counters: undefined, callback: undefined },
    stages,
    levelsInStep: 0,
    isUnstarted: kind === 'unstarted',
  };
}

function levelsInStep(source: Link, stages: readonly Link[]): number {
  if (!isSmall(source)) return 0;
  let levels = 1;
  let mayHaveDropped = false;
  for (const stage of stages) {
    // The one goes round without the source, and the other may read it too.
    if (stage.kind === 'flatten' || stage.kind === 'pair') return 0;
    if (mayHaveDropped) continue;
    if (!isSmall(stage)) return 0;
    levels++;
    mayHaveDropped = stage.kind === 'filter' || stage.kind === 'sieve';
  }
  return levels;
}

/** Whether the levels that are in step still have counters that the loop can work out. */
export function isStillInStep({ source, stages, levelsInStep }: Plan): boolean {
  for (let level = 0; level < levelsInStep; level++) {
    if (!isSmall(level === 0 ? source : stages[level - 1])) return false;
  }
  return true;
}

function isSmall({ counters, end }: Link): boolean {
  if (counters === undefined) return true;
  return Math.abs(end === FRONT ? counters.front : counters.back) < thresholds.smallInteger;
}
