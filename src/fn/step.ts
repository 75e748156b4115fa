import { type Capability, type HelperName, missingEndError } from '../capability';
import type { Cursor } from '../core/cursor';
import { selectItem } from '../core/filter-map';
import type { SyncCursor } from '../core/sync-cursor';
import { consume, feedByPulls, readPart } from '../helpers/consumers/consume';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import { open } from '../sources/open';
import { plainOf } from './plain-iterator';

/** The rows of the table that have a step. */
export type StepName = Exclude<HelperName, 'toAsync' | 'pipe'>;

type Row = Readonly<Record<Capability, Capability | 'value' | null>>;

/** Calls a helper on the cursor of a step's source, which has the ends `capability`. */
type Build<R> = (input: SyncCursor<unknown>, capability: Capability) => R;

/**
 * A step that opens its source and asks its row of the table. It keeps nothing from one source to
 * the next. It is handed the row, so that a bundle holds only the rows that it uses.
 */
export function step<R>(
  helper: StepName,
  row: Row,
  build: Build<R>,
  finish: (built: R, result: Capability) => unknown,
): unknown {
  return (source: unknown) => {
    const [capability, input] = open(helper, source);
    const cell = row[capability];
    if (cell === null) throw missingEndError(helper, capability);
    return finish(build(input, capability), cell === 'value' ? capability : cell);
  };
}

export function lazyStep(helper: StepName, row: Row, build: Build<Cursor<unknown>>): unknown {
  return step(helper, row, build, toPlain);
}

export function consumerStep(helper: StepName, row: Row, build: Build<Sink>): unknown {
  return step(helper, row, build, toValue);
}

export function readingStep(
  helper: StepName,
  row: Row,
  build: Build<PartialRead<unknown>>,
): unknown {
  const read: Build<unknown> = (input, capability) => readPart(input, build(input, capability));
  return step(helper, row, read, selectItem);
}

function toPlain(cursor: Cursor<unknown>, result: Capability): unknown {
  return plainOf(result, cursor);
}

function toValue(sink: Sink): unknown {
  return consume(sink, feedByPulls);
}
