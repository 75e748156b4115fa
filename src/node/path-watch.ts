import fs from 'node:fs';
import { type Descriptor, meansMissing } from './descriptor';
import { EXACT } from './system-calls';

/** An idle poll makes only a few small reads. One that makes more is not worth noting. */
const MOST_READS = 16;
const LONGEST_READ = 2048;

interface Read {
  readonly descriptor: Descriptor;
  position: number;
  bytes: Uint8Array;
  /** Whether it got fewer bytes than it asked for. */
  readonly isShort: boolean;
}

/** Makes a system call again, and says whether its answer is the same. */
type Recheck = (done: (isSame: boolean) => void) => void;

/**
 * Waits until one of the calls that the latest poll made gets another answer, as until then a poll would
 * find nothing new. A program may have thousands of these at once, so it makes the calls side by side
 * and with callbacks, which costs far less than a poll.
 */
export class PathWatch {
  /** It is `undefined` once the poll has made a call that cannot be checked again. */
  private reads: Read[] | undefined = undefined;
  private fileAtPath: fs.BigIntStats | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private isClosed = false;

  constructor(private readonly path: fs.PathLike) {}

  beginPoll(): void {
    this.reads = [];
  }

  noteFileAtPath(stats: fs.BigIntStats | undefined): void {
    this.fileAtPath = stats;
  }

  /** A read has just put `count` bytes in `target`. */
  noteRead(descriptor: Descriptor, target: Uint8Array, position: number, count: number): void {
    const { reads } = this;
    if (!reads || reads.length === MOST_READS || target.length > LONGEST_READ) {
      return this.noteOtherCall();
    }
    const bytes = target.slice(0, count);
    const isShort = count < target.length;
    const next = reads.find(
      (read) => read.descriptor === descriptor && read.position === position + count,
    );
    if (isShort || !next) return void reads.push({ descriptor, position, bytes, isShort });
    next.position = position;
    next.bytes = Buffer.concat([bytes, next.bytes]);
  }

  /** The next wait then ends after one pause. */
  noteOtherCall(): void {
    this.reads = undefined;
  }

  waitForChange(nextPause: () => number): Promise<void> {
    const rechecks = this.reads && [
      pathRecheck(this.path, this.fileAtPath),
      ...this.reads.map(readRecheck),
    ];
    return new Promise((resolve) => {
      let unanswered = 0;
      let hasChanged = false;
      const pause = (): void => {
        if (!this.isClosed) this.timer = setTimeout(recheckAll, nextPause());
      };
      const recheckAll = (): void => {
        if (!rechecks) return resolve();
        unanswered = rechecks.length;
        for (const recheck of rechecks) recheck(onAnswer);
      };
      const onAnswer = (isSame: boolean): void => {
        hasChanged ||= !isSame;
        if (--unanswered > 0) return;
        if (hasChanged) resolve();
        else pause();
      };
      pause();
    });
  }

  /** A wait that is under way may then never end. */
  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
  }
}

function pathRecheck(path: fs.PathLike, before: fs.BigIntStats | undefined): Recheck {
  return (done) =>
    fs.stat(path, EXACT, (error, now) => {
      if (error) done(!before && meansMissing(error));
      else done(now.ino === before?.ino && now.dev === before.dev);
    });
}

function readRecheck({ descriptor, position, bytes, isShort }: Read): Recheck {
  // One byte more shows whether the file has grown.
  const now = Buffer.allocUnsafe(bytes.length + (isShort ? 1 : 0));
  return (done) =>
    descriptor.readThen(now, position, (count) => {
      done(count === bytes.length && now.compare(bytes, 0, count, 0, count) === 0);
    });
}
