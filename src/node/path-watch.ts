import fs from 'node:fs';
import { codeOf } from './descriptor';

/** Some file systems keep no true times at all, so a wait ends after this long in any case. */
const LONGEST_WAIT_MS = 10_000;

/** How long a tick may be on a file system whose times are whole seconds, as those of FAT are. */
const COARSE_TICK_MS = 2000;

/**
 * Waits for the file at a path to change, at the cost of one `stat` after each pause. A program may have
 * thousands of these at once, so it uses callbacks, which cost less than promises.
 */
export class PathWatch {
  private stamp = '';
  /** How long the stamp has been the same. */
  private quietMs = 0;
  private hasCoarseTimes = false;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private isClosed = false;

  constructor(private readonly path: fs.PathLike) {}

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => this.after(milliseconds, resolve));
  }

  /**
   * Two writes within one tick of the file system's clock leave the same stamp. So a wait also ends
   * with no change seen: soon after a change, and more rarely as the quiet goes on.
   */
  waitForChange(nextPause: () => number): Promise<void> {
    const isWithinTick = this.hasCoarseTimes && this.quietMs < COARSE_TICK_MS;
    const deadline = isWithinTick ? 0 : Math.min(8 * this.quietMs, this.quietMs + LONGEST_WAIT_MS);
    return new Promise((resolve) => {
      const pauseAndLook = (): void => {
        const pause = nextPause();
        this.quietMs += pause;
        this.after(pause, () => fs.stat(this.path, compare));
      };
      const compare = (error: Error | null, stats: fs.Stats): void => {
        const stamp = error ? `${codeOf(error)}` : stampOf(stats);
        const hasChanged = stamp !== this.stamp;
        this.stamp = stamp;
        this.hasCoarseTimes = !error && stats.mtimeMs % 1000 === 0;
        if (hasChanged) this.quietMs = 0;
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

function stampOf({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
