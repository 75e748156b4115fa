import { closeSteps, DONE, type Done, type Steps } from './cursor';
import type { End } from './ends';
import { FINISHED, Guarded, IDLE, RUNNING, type State } from './guarded';
import type { Size } from './size';

const NO_STEPS: Steps<Done> = { pull: () => DONE };

/** Brings `steps` under the cursor invariant. */
export class Stepper<T> extends Guarded<T> {
  state: State = IDLE;
  readonly isSeekable: boolean | undefined;
  lastResult: Steps<T>['lastResult'] = undefined;
  /** Steps come in too many shapes for V8 to find their `pull` quickly each time. */
  private step: Steps<T | Done>['pull'];

  constructor(public steps: Steps<T | Done>) {
    super();
    this.isSeekable = steps.isSeekable;
    this.step = steps.pull;
  }

  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    let item: T | Done;
    try {
      item = this.step.call(this.steps, end);
    } catch (error) {
      throw this.fail(error);
    }
    if (item === DONE) return this.finish();
    this.state = IDLE;
    return item;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.steps.size?.();
  }

  override skip(end: End, count: number): void {
    if (this.state !== IDLE || !this.steps.skip) return super.skip(end, count);
    this.state = RUNNING;
    try {
      this.steps.skip(end, count);
    } catch (error) {
      throw this.fail(error);
    }
    this.state = IDLE;
  }

  protected release(): void {
    const { steps } = this;
    this.lastResult = steps.lastResult;
    this.steps = NO_STEPS;
    this.step = NO_STEPS.pull;
    closeSteps(steps);
  }
}
