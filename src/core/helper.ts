import type { Callback, Cursor } from './cursor';
import { Guarded, Stepper } from './guarded';
import { Positions } from './positions';

/** A lazy helper that reads one input and closes it when it finishes. */
export abstract class Helper<In, Out = In> extends Stepper<Out> {
  constructor(public input: Cursor<In>) {
    super();
  }

  protected release(): void {
    this.input.close();
  }
}

/**
 * A helper with a callback on the hottest path. It spells out the guard in its own `pull`,
 * because the one that `Stepper` shares sees too many classes for V8 to optimize it.
 */
export abstract class Stage<In, Out, Answer> extends Guarded<Out> {
  readonly positions: Positions;

  constructor(
    readonly input: Cursor<In>,
    readonly callback: Callback<In, Answer>,
  ) {
    super();
    this.positions = new Positions(input.size());
  }

  protected release(): void {
    this.input.close();
  }
}
