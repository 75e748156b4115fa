import fs from 'node:fs';
import { isThenable } from '../core/checks/arguments';
import { ignore } from '../core/closing';
import type { Awaitable, Closing } from '../core/cursor';
import { awaited, type Io } from '../lines/io/byte-source';
import type { SystemCalls } from './system-calls';

/** The longest pause between two tries at a non-blocking descriptor that has nothing to give. */
const MAX_PAUSE_MS = 16;

/** Closes the file of an iterator that was dropped half read. */
const abandoned = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, ignore));

/**
 * A file descriptor that is never closed under a call, as its number may be given to another file.
 */
export class Descriptor {
  private number = -1;
  private isOwned = false;
  private isClosed = false;
  private callsUnderWay = 0;
  private readonly waitingForCalls: (() => void)[] = [];

  constructor(public system: SystemCalls) {}

  open(path: fs.PathLike, flags = fs.constants.O_RDONLY): Io {
    return this.call(() => this.system.open(path, flags, (number) => this.own(number)));
  }

  /** Uses one that is open already, and will leave it open. */
  borrow(number: number): void {
    this.number = number;
  }

  stat(): Io<fs.Stats> {
    return this.call(() => this.system.stat(this.number));
  }

  identify(): Io<fs.BigIntStats> {
    return this.call(() => this.system.identify(this.number));
  }

  *read(into: Uint8Array, position: number | null): Io<number> {
    for (let pause = 1; ; pause = Math.min(2 * pause, MAX_PAUSE_MS)) {
      try {
        return yield* this.call(() => this.system.read(this.number, into, position));
      } catch (error) {
        // How Windows says that a pipe has ended.
        if (codeOf(error) === 'EOF') return 0;
        if (codeOf(error) !== 'EAGAIN') throw error;
      }
      yield* awaited(this.system.sleep(pause));
    }
  }

  /** One read that does not block, and needs no promise. It gives -1 for an error. */
  readThen(into: Uint8Array, position: number, done: (count: number) => void): void {
    this.callsUnderWay++;
    fs.read(this.number, into, 0, into.length, position, (error, count) => {
      this.endCall();
      done(error ? -1 : count);
    });
  }

  close(): Closing {
    this.isClosed = true;
    if (this.callsUnderWay === 0) return this.closeNow();
    return new Promise<void>((resolve) => this.waitingForCalls.push(resolve)).then(() =>
      this.closeNow(),
    );
  }

  private *call<R>(start: () => Awaitable<R>): Io<R> {
    if (this.isClosed) throw new Error('The file has been closed.');
    const answer = start();
    if (isThenable(answer)) {
      const end = (): void => this.endCall();
      this.callsUnderWay++;
      answer.then(end, end);
    }
    return yield* awaited(answer);
  }

  private endCall(): void {
    if (--this.callsUnderWay > 0) return;
    for (const resolve of this.waitingForCalls) resolve();
  }

  private own(number: number): void {
    this.number = number;
    this.isOwned = true;
    abandoned.register(this, number, this);
  }

  private closeNow(): Closing {
    if (!this.isOwned) return;
    this.isOwned = false;
    abandoned.unregister(this);
    return this.system.close(this.number);
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function meansMissing(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}
