import { type Capability, CAPABILITY_TABLE, type HelperName, missingEndError } from '../capability';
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

/** A step opens its source and asks the table. It keeps nothing from one source to the next. */
export function step<Made>(
  name: StepName,
  helper: Helper<Made>,
  args: unknown[],
  finish: Finish<Made>,
): unknown {
  if (isSourceInPlaceOfArgument(name, args[0])) throw sourceError(name, args);
  const row = CAPABILITY_TABLE[name];
  return (source: unknown) => {
    const [capability, input] = open(name, source);
    const cell = row[capability];
    if (cell === null) throw missingEndError(name, capability);
    const made = helper({ input, capability }, ...(args as never[]));
    return finish(made, cell === 'value' ? capability : cell, input);
  };
}

export function lazyStep(
  name: StepName,
  helper: Helper<Cursor<unknown>>,
  args: unknown[],
): unknown {
  return step(name, helper, args, toPlain);
}

export function consumerStep(name: StepName, helper: Helper<Sink>, args: unknown[]): unknown {
  return step(name, helper, args, toValue);
}

function toPlain(cursor: Cursor<unknown>, result: Capability): unknown {
  return plainOf(result, cursor);
}

function toValue(sink: Sink): unknown {
  return consume(sink, feedByPulls);
}
