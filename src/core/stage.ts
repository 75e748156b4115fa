import type { Callback, Cursor } from './cursor';
import { type End, FRONT } from './ends';
import { Guarded, IDLE, type State } from './guarded';
import { lastIndex } from './positions';

/**
 * A helper on the hottest path. It spells out the guard in its own `pull`, which spares the call
 * that a `Stepper` makes for each item.
 */
export abstract class Stage<In, Out, Answer> extends Guarded<Out> {
  state: State = IDLE;
  /** The index of the next item at each end. */
  front = 0;
  back: number;

  constructor(
    readonly input: Cursor<In>,
    readonly callback: Callback<In, Answer>,
  ) {
    super();
    this.back = lastIndex(input);
  }

  protected nextIndex(end: End): number {
    return end === FRONT ? this.front++ : this.back--;
  }

  protected release(): void {
    this.input.close();
  }
}
