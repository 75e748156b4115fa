import { mayReport } from '../core/checks/negative-index';
import type { Cursor } from '../core/cursor';
import type { End } from '../core/ends';
import { type FusionStage, type OpaqueStage, NEEDS_PLAIN_PULL } from '../core/fusion-stage';
import type { ProducerCursor } from '../core/producer-cursor';
import { FastPathCursor } from '../helpers/shared/fast-path';
import { IndexedCursor } from '../sources/indexed-cursor';

// What fusion needs to know of each class of sync cursor.

const BY_PRODUCER: OpaqueStage = { kind: 'producer' };

/** What a loop may do in place of pulling `cursor` at `end`. */
export function fusionStageOf(cursor: Cursor<unknown>, end: End): FusionStage {
  if (cursor instanceof FastPathCursor) {
    return mayReport(end, cursor.back, cursor.callback) ? NEEDS_PLAIN_PULL : cursor;
  }
  if (cursor instanceof IndexedCursor) return cursor;
  const { producer, usage } = cursor as ProducerCursor<unknown>;
  // Only a plain pull notes whether a source has items.
  if (usage === 'maybe empty') return NEEDS_PLAIN_PULL;
  return producer.fusionStage?.(end) ?? BY_PRODUCER;
}

/**
 * A guess at how many items the chain's source would give, or 0. The guess decides only whether to
 * fuse.
 */
export function estimatedLengthOf(cursor: Cursor<unknown>): number {
  const { producer, input } = cursor as Partial<ProducerCursor<unknown>>;
  if (producer?.estimatedLength) return producer.estimatedLength(estimatedLengthOf);
  return input ? estimatedLengthOf(input) : (cursor.size() ?? 0);
}
