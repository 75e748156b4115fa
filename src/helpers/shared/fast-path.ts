import type { Callback, Inputs, Origin, SyncMode } from '../../core/cursor';
import type { CallStage } from '../../core/fusion-stage';
import { SYNC } from '../../core/producer-cursor';
import { indexAfterLast } from '../../core/size';
import { GuardedCursor, IDLE, type RunState, type SyncCursor } from '../../core/sync-cursor';

/**
 * The sync form of `map` and `filter`. Each is its own cursor and spells out the guard in its
 * `pull`, which spares an object for each chain and two calls for each item.
 */
export abstract class FastPathCursor<In, Answer, Out>
  extends GuardedCursor<Out>
  implements CallStage
{
  abstract readonly kind: CallStage['kind'];
  readonly depth: number;
  origin: Origin;
  loops = 0;
  state: RunState = IDLE;
  front = 0;
  back: number;

  constructor(
    readonly input: SyncCursor<In>,
    readonly callback: Callback<In, Answer>,
  ) {
    super();
    this.depth = input.depth + 1;
    this.origin = input.origin;
    this.back = indexAfterLast(input.size());
  }

  get mode(): SyncMode {
    return SYNC;
  }

  get isSeekable(): boolean {
    return false;
  }

  inputs(): Inputs {
    return [this.input];
  }

  skipsThrough(): Inputs | undefined {
    return undefined;
  }

  protected release(): void {
    this.input.close();
  }
}
