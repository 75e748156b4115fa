import { closeSteps } from './closing';
import { type Cursor, DONE, type Done, type Inputs, type Steps, workAheadOf } from './cursor';
import type { End } from './ends';
import { FINISHED, Guarded, IDLE, RUNNING, type State } from './checks/reentrancy-guard';
import { BY_STEPS, type Part } from './fusion-stage';
import type { Size } from './size';

/** What a stepper holds once it has let go of its own steps. */
export const NO_STEPS: Steps<never> = { pull: () => DONE };

/** Makes a sync cursor of `steps`. Nothing under it is async, so they never answer `WAIT`. */
export class Stepper<T> extends Guarded<T> {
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
    if (this.state !== IDLE || !this.steps.skip) return super.skip(end, count);
    this.state = RUNNING;
    try {
      this.steps.skip(end, count);
      this.state = IDLE;
    } catch (error) {
      throw this.fail(error);
    }
  }

  inputs(): Inputs {
    return this.steps.inputs?.() ?? [this.input];
  }

  part(end: End): Part {
    return this.steps.part?.(end) ?? BY_STEPS;
  }

  workAhead(): number {
    const { steps, input } = this;
    if (steps.workAhead) return steps.workAhead();
    return input ? workAheadOf(input) : (this.size() ?? 0);
  }

  protected release(): void {
    const { steps, input } = this;
    if (!input) this.lastResult = steps.lastResult;
    this.steps = NO_STEPS;
    this.step = NO_STEPS.pull;
    this.input = undefined;
    void closeSteps(steps, input);
  }
}
