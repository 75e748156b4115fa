import { type Capability, cellIn, type HelperName, missingEndError, type Row } from '../capability';
import type { Cursor } from '../core/cursor';
import { consume, feedByPulls } from '../helpers/consumers/consume';
import type { Sink } from '../helpers/consumers/sink';
import type { Helper } from '../helpers/upstream';
import { open } from '../sources/open';
import { isSourceInPlaceOfArgument, sourceError } from './misplaced-source';
import { plainOf } from './plain-iterator';

/** The rows of the table that have a step. */
export type StepName = Exclude<HelperName, 'toAsync' | 'pipe'>;

/** Turns what a helper made of `input` into what the user gets. */
type Finish<Made> = (made: Made, result: Capability, input: Cursor<unknown>) => unknown;

/**
 * A step opens its source and asks its row of the table, and keeps nothing from one source to the
 * next. The row is handed in, as looking it up by name slows a short chain by a tenth.
 */
export function step<Made>(
  name: StepName,
  row: Row,
  helper: Helper<Made>,
  args: unknown[],
  finish: Finish<Made>,
): unknown {
  if (isSourceInPlaceOfArgument(name, args[0])) throw sourceError(name, args);
  return (source: unknown) => {
    const [capability, input] = open(name, source);
    const cell = cellIn(row, capability);
    if (cell === null) throw missingEndError(name, capability);
    const made = helper({ input, capability }, ...(args as never[]));
    return finish(made, cell === 'value' ? capability : cell, input);
  };
}

export function lazyStep(
  name: StepName,
  row: Row,
  helper: Helper<Cursor<unknown>>,
  args: unknown[],
): unknown {
  return step(name, row, helper, args, toPlain);
}

export function consumerStep(
  name: StepName,
  row: Row,
  helper: Helper<Sink>,
  args: unknown[],
): unknown {
  return step(name, row, helper, args, toValue);
}

function toPlain(cursor: Cursor<unknown>, result: Capability): unknown {
  return plainOf(result, cursor);
}

function toValue(sink: Sink): unknown {
  return consume(sink, feedByPulls);
}
