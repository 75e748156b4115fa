import type { SyncCursor } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import {
  BY_PULLS,
  BY_STEPS,
  type Counters,
  type Part,
  type SourcePart,
  type StagePart,
} from '../core/parts';

/** One cursor of a chain, the end at which it is pulled, and what it does then. */
export interface Link<P extends Part = SourcePart | StagePart> {
  readonly cursor: SyncCursor<unknown>;
  readonly end: End;
  readonly part: P;
}

/** The top of a chain, in the order that an item passes through it. */
export interface Plan {
  readonly source: Link<SourcePart>;
  readonly stages: readonly Link<StagePart>[];
}

/** Past this, V8 runs out of inlining budget. The rest of the chain becomes the source. */
export const MAX_STAGES = 15;

/** Numbers below this are V8's small integers, and so is the sum of two. */
const SMALL = 2 ** 29;

export function planOf(top: SyncCursor<unknown>, topEnd: End): Plan {
  const stages: Link<StagePart>[] = [];
  let cursor = top;
  let end = topEnd;
  let isSmall = true;
  for (;;) {
    const part = cursor.part(end);
    const counters = countersOf(part);
    if (counters) isSmall &&= counters.front < SMALL && counters.back < SMALL;
    if (!isStage(part) || stages.length === MAX_STAGES) {
      return { source: { cursor, end, part: asSource(part, isSmall) }, stages: stages.reverse() };
    }
    stages.push({ cursor, end, part });
    if (part.kind === 'reverse') end = opposite(end);
    cursor = inputOf(part);
  }
}

/**
 * How many levels, from the source up, get one item each time a loop goes round. Their positions
 * and indexes follow from the number of rounds so far, so the loop leaves their counters alone.
 */
export function levelsInStep({ source, stages }: Plan): number {
  if (source.part.kind !== 'array' && source.part.kind !== 'range') return 0;
  let levels = 1;
  let mayHaveDropped = false;
  for (const { part } of stages) {
    if (part.kind === 'flatten') return 0;
    if (!mayHaveDropped) levels++;
    mayHaveDropped ||= part.kind === 'filter' || part.kind === 'sieve';
  }
  return levels;
}

export function isStage(part: Part): part is StagePart {
  switch (part.kind) {
    case 'array':
    case 'range':
    case 'steps':
    case 'pulls':
    case 'unstarted':
      return false;
    default:
      return true;
  }
}

/** Only a sync cursor has a part, and all that is under one is sync. */
export function inputOf(part: StagePart): SyncCursor<unknown> {
  return part.input as SyncCursor<unknown>;
}

/** The positions of a source, or the indexes of a callback. */
export function countersOf(part: Part): Counters | undefined {
  switch (part.kind) {
    case 'array':
    case 'range':
    case 'map':
    case 'filter':
    case 'sieve':
      return part;
    default:
      return undefined;
  }
}

/** A loop works positions and indexes out in small integers, so it must pull a larger source. */
function asSource(part: Part, isSmall: boolean): SourcePart {
  if (part.kind === 'steps') return BY_STEPS;
  return (part.kind === 'array' || part.kind === 'range') && isSmall ? part : BY_PULLS;
}
