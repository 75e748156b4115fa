import type { End } from '../core/ends';
import type { Done } from '../core/pulled';
import type { SyncCursor } from '../core/sync-cursor';

// Stands in for `fusion` and the search's kernel in the build that compiles no code as it runs.

export { feedByPulls as feed } from '../helpers/consumers/consume';

export class Puller {
  pull<T>(cursor: SyncCursor<T>, end: End): T | Done {
    return cursor.pull(end);
  }
}

export function loadKernel(): undefined {
  return undefined;
}
