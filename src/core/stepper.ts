import { closeSteps } from './closing';
import { type Cursor, DONE, type Done, type Inputs, type Steps, estimatedLengthOf } from './cursor';
import type { End } from './ends';
import { FINISHED, ReentrancyGuard, IDLE, RUNNING, type State } from './checks/reentrancy-guard';
import { BY_STEPS, type FusionStage } from './fusion-stage';
import type { Size } from './size';

/** What a stepper holds once it has let go of its own steps. */
export const NO_STEPS: Steps<never> = { pull: () => DONE };

/** Makes a sync cursor of `steps`. Nothing under it is async, so they never answer `WAIT`. */
export class Stepper<T> extends ReentrancyGuard<T> {
  state: State = IDLE;
  readonly isSeekable: boolean;
  lastResult: Steps<T>['lastResult'] = undefined;
  /** Steps come in too many shapes for V8 to find their `pull` quickly each time. */
  private step: Steps<T>['pull'];

  constructor(
    public steps: Steps<T>,
    private input?: Cursor<unknown>,
    readonly depth = input ? input.depth + 1 : 0,
  ) {
    super();
    this.isSeekable = steps.isSeekable === true;
    this.step = steps.pull;
  }

  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    try {
      const item = this.step.call(this.steps, end);
      if (item !== DONE) {
        this.state = IDLE;
        return item as T;
      }
    } catch (error) {
      throw this.fail(error);
    }
    return this.finish();
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.steps.size?.();
  }

  override skip(end: End, count: number): void {
    const { steps } = this;
    if (steps.skip) this.guarded(() => steps.skip?.(end, count));
    else super.skip(end, count);
  }

  override skipAllBut(end: End, count: number): void {
    const { steps } = this;
    if (steps.skipAllBut) this.guarded(() => steps.skipAllBut?.(end, count));
    else super.skipAllBut(end, count);
  }

  inputs(): Inputs {
    return this.steps.inputs?.() ?? [this.input];
  }

  fusionStage(end: End): FusionStage {
    return this.steps.fusionStage?.(end) ?? BY_STEPS;
  }

  estimatedLength(): number {
    const { steps, input } = this;
    if (steps.estimatedLength) return steps.estimatedLength();
    return input ? estimatedLengthOf(input) : (this.size() ?? 0);
  }

  protected release(): void {
    const { steps, input } = this;
    // Only a source has a last result, and looking for one in a helper's steps is slow.
    if (!input) this.lastResult = steps.lastResult;
    this.steps = NO_STEPS;
    this.step = NO_STEPS.pull;
    this.input = undefined;
    void closeSteps(steps, input);
  }

  private guarded(work: () => unknown): void {
    if (this.state !== IDLE) return void this.refuse();
    this.state = RUNNING;
    try {
      work();
      this.state = IDLE;
    } catch (error) {
      throw this.fail(error);
    }
  }
}
