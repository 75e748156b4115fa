import type { Io } from '../io/byte-source';
import type { FollowedFile } from './followed-path';

/**
 * A long stretch of a file is searched once, and afterwards only where a writer usually goes on.
 * This notices a write that was made anywhere else, so that the stretch can be searched again.
 */
export class MissedWrites {
  private stamp = '';
  /** How many checks in a row have found the stamp changed, with no write seen to explain that. */
  private doubts = 0;
  private hasSeenWrite = false;

  constructor(private readonly file: FollowedFile) {}

  /** Called just before the whole stretch is searched. */
  *reset(): Io {
    this.stamp = yield* this.file.stamp();
    this.doubts = 0;
    this.hasSeenWrite = false;
  }

  noteSeenWrite(): void {
    this.hasSeenWrite = true;
  }

  /** It takes two checks to be sure, as an ordinary write may come just after the look for one. */
  *check(): Io<boolean> {
    if (this.hasSeenWrite) yield* this.reset();
    else if ((yield* this.file.stamp()) !== this.stamp) this.doubts++;
    return this.doubts >= 2;
  }
}
