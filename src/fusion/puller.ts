import type { End } from '../core/ends';
import { DONE, type Done } from '../core/pulled';
import type { SyncCursor } from '../core/sync-cursor';
import { singlePullMakerFor } from './cache';
import { mayGenerate } from './compile';
import { planOf } from './plan';
import { thresholds } from './thresholds';
import type { SinglePull } from './write-single-pull';

const NO_END = -1;
const NO_PULL: SinglePull = () => DONE;

/** Answers `next` and `nextLast`: by plain pulls, and after many of them by generated code. */
export class Puller {
  private pulls = 0;
  private lookUpAt = thresholds.trial;
  private fusedPull = NO_PULL;
  /** The end that `fusedPull` pulls. */
  private end: End | typeof NO_END = NO_END;

  pull<T>(cursor: SyncCursor<T>, end: End): T | Done {
    if (end === this.end) {
      const item = this.fusedPull();
      if (item !== DONE) return item as T;
      this.forget();
    } else if (++this.pulls === this.lookUpAt) {
      this.lookUp(cursor, end);
    }
    return cursor.pull(end);
  }

  private lookUp(cursor: SyncCursor<unknown>, end: End): void {
    const plan = planOf(cursor, end);
    const isWorthIt = mayGenerate() && plan.stages.length > 0;
    const makeSinglePull = isWorthIt && singlePullMakerFor(plan, this.pulls);
    if (makeSinglePull) {
      this.fusedPull = makeSinglePull(plan);
      this.end = end;
    } else {
      this.pulls = 0;
      this.lookUpAt = thresholds.batch;
    }
  }

  /** The plan no longer holds. A new one may, as when a `concat` moves to its next input. */
  private forget(): void {
    this.fusedPull = NO_PULL;
    this.end = NO_END;
    this.pulls = 0;
  }
}
