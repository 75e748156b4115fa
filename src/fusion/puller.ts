import { type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { canGenerate, compiledFor } from './cache';
import { Run } from './run';
import { describeRun } from './shape';
import { thresholds } from './thresholds';

type Step = (run: Run) => unknown;

/** Answers `next` and `nextLast`: by plain pulls, and after many of them by generated code. */
export class Puller<T> {
  private untilLookUp = thresholds.lookUp;
  private run: Run | undefined = undefined;
  private step: Step | undefined = undefined;
  /** The end that `step` pulls. */
  private end = -1;

  constructor(private readonly cursor: Cursor<T>) {}

  pull(end: End): T | Done {
    if (end === this.end) {
      const item = (this.step as Step)(this.run as Run);
      if (item !== DONE) return item as T;
    } else if (--this.untilLookUp === 0 && canGenerate()) this.lookUp(end);
    return this.cursor.pull(end);
  }

  private lookUp(end: End): void {
    const run = new Run(this.cursor, end);
    if (run.stages.length === 0) return;
    const step = compiledFor<Step>(
      ...describeRun(run),
      this.run ? thresholds.batch : thresholds.lookUp,
    );
    if (step) [this.step, this.end] = [step, end];
    else this.untilLookUp = thresholds.batch;
    this.run = run;
  }
}
