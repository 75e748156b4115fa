import { type Capability, type HelperName, missingEndError } from '../capability';
import type { Cursor } from '../core/cursor';
import type { SyncCursor } from '../core/sync-cursor';
import { consume, feedByPulls } from '../helpers/consumers/consume';
import type { Sink } from '../helpers/consumers/sink';
import { open } from '../sources/open';
import { plainOf } from './plain-iterator';

/** Calls a helper on the cursor of a step's source, which has the ends `capability`. */
type Build<R> = (input: SyncCursor<unknown>, capability: Capability, result: Capability) => R;

/** The rows of the table that have a step. */
export type StepName = Exclude<HelperName, 'toAsync' | 'pipe'>;

type Row = Readonly<Record<Capability, Capability | 'value' | null>>;

/**
 * A step that opens its source and asks its row of the table. It keeps nothing from one source to
 * the next. It is handed the row, so that a bundle holds only the rows that it uses.
 */
export function step(helper: StepName, row: Row, build: Build<unknown>): unknown {
  return (source: unknown) => {
    const [capability, input] = open(helper, source);
    const cell = row[capability];
    if (cell === null) throw missingEndError(helper, capability);
    return build(input, capability, cell === 'value' ? capability : cell);
  };
}

export function lazyStep(helper: StepName, row: Row, build: Build<Cursor<unknown>>): unknown {
  return step(helper, row, (input, capability, result) =>
    plainOf(result, build(input, capability, result)),
  );
}

export function consumerStep(helper: StepName, row: Row, build: Build<Sink>): unknown {
  return step(helper, row, (input, capability, result) =>
    consume(build(input, capability, result), feedByPulls),
  );
}
