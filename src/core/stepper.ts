import { closeSteps, DONE, type Done, type Steps } from './cursor';
import type { End } from './ends';
import { FINISHED, Guarded, IDLE, RUNNING, type State } from './guarded';
import type { Size } from './size';

/** Brings `steps` under the cursor invariant. */
export class Stepper<T> extends Guarded<T> {
  state: State = IDLE;
  readonly isSeekable: boolean | undefined;
  /** Steps come in too many shapes for V8 to find their `pull` quickly each time. */
  private step: Steps<T | Done>['pull'] | undefined;

  constructor(public steps: Steps<T | Done>) {
    super();
    this.isSeekable = steps.isSeekable;
    this.step = steps.pull;
  }

  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    try {
      const item = (this.step as Steps<T | Done>['pull']).call(this.steps, end);
      if (item !== DONE) {
        this.state = IDLE;
        return item;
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

  protected release(): void {
    const { steps } = this;
    this.steps = { lastResult: steps.lastResult } as Steps<Done>;
    this.step = undefined;
    closeSteps(steps);
  }
}
