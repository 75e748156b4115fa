import type { Callback, SyncCursor } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { Guarded, IDLE, type State } from '../core/guarded';
import { lastIndex } from '../core/size';

/**
 * The sync form of `map` and `filter`. It is its own cursor and spells out the guard in its `pull`,
 * which spares an object for each chain and two calls for each item.
 */
export abstract class Tuned<In, Answer, Out> extends Guarded<Out> {
  state: State = IDLE;
  front = 0;
  back: number;

  constructor(
    readonly input: SyncCursor<In>,
    readonly callback: Callback<In, Answer>,
  ) {
    super();
    this.back = lastIndex(input.size());
  }

  get isSeekable(): boolean {
    return false;
  }

  protected nextIndex(end: End): number {
    return end === FRONT ? this.front++ : this.back--;
  }

  protected release(): void {
    this.input.close();
  }
}
