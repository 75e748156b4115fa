import { type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { settings } from '../core/settings';
import { compiledFor } from './cache';
import { type Part, partsOf } from './parts';
import { thresholds } from './thresholds';

type Step = () => unknown;

/** Answers `next` and `nextLast`: by plain pulls, and after many of them by generated code. */
export class Puller<T> {
  private pulls = 0;
  private lookUpAt = thresholds.lookUp;
  private step: Step | undefined = undefined;
  /** The end that `step` pulls. */
  private end = -1;

  pull(cursor: Cursor<T>, end: End): T | Done {
    if (end === this.end) {
      const item = (this.step as Step)();
      if (item !== DONE) return item as T;
    } else if (++this.pulls === this.lookUpAt && settings.codegen) this.lookUp(cursor, end);
    return cursor.pull(end);
  }

  private lookUp(cursor: Cursor<T>, end: End): void {
    const parts = partsOf(cursor, end);
    if (parts.length === 1) return;
    this.step = compiledFor<(parts: Part[]) => Step>(parts, this.pulls)?.(parts);
    if (this.step) this.end = end;
    else [this.pulls, this.lookUpAt] = [0, thresholds.batch];
  }
}
