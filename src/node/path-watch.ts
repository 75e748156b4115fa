import fs from 'node:fs';
import { codeOf } from './descriptor';

/** Some file systems keep no true times at all, so a wait ends after this long in any case. */
const LONGEST_WAIT_MS = 30_000;

/** How long a tick may be on a file system whose times are whole seconds, as those of FAT are. */
const COARSE_TICK_MS = 2000;

/**
 * Waits for the file at a path to change, at the cost of one `stat` after each pause. A program may have
 * thousands of these at once, so it uses callbacks, which cost less than promises.
 */
export class PathWatch {
  /** What the latest `stat` gave, or the code of its error. */
  private seen: fs.Stats | string = '';
  /** How long that has been the same. */
  private quietMs = 0;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private isClosed = false;

  constructor(private readonly path: fs.PathLike) {}

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => this.after(milliseconds, resolve));
  }

  /**
   * Two writes within one tick of the file system's clock leave the same times. So a wait also ends
   * with no change seen: soon after a change, and more rarely as the quiet goes on.
   */
  waitForChange(nextPause: () => number): Promise<void> {
    const isWithinTick = hasCoarseTimes(this.seen) && this.quietMs < COARSE_TICK_MS;
    const deadline = isWithinTick ? 0 : Math.min(8 * this.quietMs, this.quietMs + LONGEST_WAIT_MS);
    return new Promise((resolve) => {
      const pauseAndLook = (): void => {
        const pause = nextPause();
        this.quietMs += pause;
        this.after(pause, () => fs.stat(this.path, compare));
      };
      const compare = (error: Error | null, stats: fs.Stats): void => {
        const seen = error ? `${codeOf(error)}` : stats;
        const hasChanged = !areAlike(seen, this.seen);
        if (hasChanged) {
          this.seen = seen;
          this.quietMs = 0;
        }
        if (hasChanged || this.quietMs >= deadline) resolve();
        else pauseAndLook();
      };
      pauseAndLook();
    });
  }

  /** A wait that is under way then never ends. */
  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
  }

  private after(milliseconds: number, callback: () => void): void {
    if (!this.isClosed) this.timer = setTimeout(callback, milliseconds);
  }
}

function areAlike(a: fs.Stats | string, b: fs.Stats | string): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.ino === b.ino && a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs;
}

function hasCoarseTimes(seen: fs.Stats | string): boolean {
  return typeof seen !== 'string' && seen.mtimeMs % 1000 === 0;
}
