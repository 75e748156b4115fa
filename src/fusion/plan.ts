import { type End, FRONT, opposite, reverseInPlace } from '../core/ends';
import type { AdapterStage, Counters, FusionStage, SourceStage } from '../core/fusion-stage';
import type { SyncCursor } from '../core/sync-cursor';
import { fusionStageOf } from './inspect';
import { thresholds } from './thresholds';

/** One cursor of a chain, the end at which it is pulled, and what it does then. */
export interface PlannedStage<P extends SourceStage | AdapterStage = SourceStage | AdapterStage> {
  readonly cursor: SyncCursor<unknown>;
  readonly end: End;
  /** The cursor's own state, which the loop reads and updates. */
  readonly fields: FusionStage;
  // Stages come in many shapes, which makes each read slow. The fields below are read once, and
  // kept here.
  readonly kind: P['kind'];
  /** The positions of a source, or the indexes of a callback. */
  readonly counters: Counters | undefined;
  readonly callback: unknown;
}

/** The top of a chain, in the order that an item passes through it. */
export interface Plan {
  readonly source: PlannedStage<SourceStage>;
  readonly stages: readonly PlannedStage<AdapterStage>[];
  /**
   * How many levels, from the source up, get one item each time a loop goes round. Their positions
   * and indexes follow from the number of rounds so far, so the loop leaves their counters alone.
   */
  readonly lockstepLevels: number;
  /** Whether the plan could reach further down after one plain pull. */
  readonly needsPlainPull: boolean;
}

/**
 * Past this many stages, V8 runs out of inlining budget. The rest of the chain becomes the source.
 */
const MAX_STAGES = 14;

export function planOf(top: SyncCursor<unknown>, topEnd: End): Plan {
  const fromTop: PlannedStage<AdapterStage>[] = [];
  let cursor = top;
  let end = topEnd;
  for (;;) {
    const fields = fusionStageOf(cursor, end);
    const stage = fromTop.length < MAX_STAGES ? stageOf(cursor, end, fields) : undefined;
    if (!stage) return planOver(cursor, end, fields, reverseInPlace(fromTop));
    fromTop.push(stage);
    if (stage.kind === 'reverse') end = opposite(end);
    // Only a sync cursor has a fusion stage, and all that is under one is sync.
    cursor = (fields as AdapterStage).input as SyncCursor<unknown>;
  }
}

function stageOf(
  cursor: SyncCursor<unknown>,
  end: End,
  fields: FusionStage,
): PlannedStage<AdapterStage> | undefined {
  const { kind } = fields;
  switch (kind) {
    case 'map':
    case 'filter':
    case 'filterMap':
      return { cursor, end, fields, kind, counters: fields, callback: fields.callback };
    case 'flatten':
    case 'pair':
      return { cursor, end, fields, kind, counters: undefined, callback: fields.callback };
    case 'pass':
    case 'reverse':
    case 'take':
      return { cursor, end, fields, kind, counters: undefined, callback: undefined };
    default:
      return undefined;
  }
}

function planOver(
  cursor: SyncCursor<unknown>,
  end: End,
  fields: FusionStage,
  stages: readonly PlannedStage<AdapterStage>[],
): Plan {
  const { kind } = fields;
  if (kind === 'array' || kind === 'range') {
    const source = { cursor, end, fields, kind, counters: fields, callback: undefined };
    return {
      source,
      stages,
      lockstepLevels: lockstepLevels(source, stages),
      needsPlainPull: false,
    };
  }
  const opaque = kind === 'producer' ? kind : 'pulls';
  return {
    source: { cursor, end, fields, kind: opaque, counters: undefined, callback: undefined },
    stages,
    lockstepLevels: 0,
    needsPlainPull: kind === 'needsPlainPull',
  };
}

function lockstepLevels(source: PlannedStage, stages: readonly PlannedStage[]): number {
  if (!isSmall(source)) return 0;
  let levels = 1;
  let mayHaveDropped = false;
  for (const stage of stages) {
    // `flatten` can loop without reading the source, and a `pair` may read it twice.
    if (stage.kind === 'flatten' || stage.kind === 'pair') return 0;
    if (mayHaveDropped) continue;
    if (!isSmall(stage)) return 0;
    levels++;
    mayHaveDropped = stage.kind === 'filter' || stage.kind === 'filterMap';
  }
  return levels;
}

/** Whether the levels that are in lockstep still have counters that the loop can work out. */
export function isStillInLockstep({ source, stages, lockstepLevels }: Plan): boolean {
  for (let level = 0; level < lockstepLevels; level++) {
    if (!isSmall(level === 0 ? source : stages[level - 1])) return false;
  }
  return true;
}

function isSmall({ counters, end }: PlannedStage): boolean {
  if (counters === undefined) return true;
  return Math.abs(end === FRONT ? counters.front : counters.back) < thresholds.smallInteger;
}
