import { requireRoom } from '../core/buffers/buffer-limit';
import { type End, FRONT } from '../core/ends';
import { Batch } from './batch';
import type { Io } from './io/byte-source';
import type { Splitter } from './splitter';

/** The lines from `start` on, of a splitter that has only a front. To give a back, it holds them all. */
export class BufferedSplitter implements Splitter {
  constructor(
    private readonly input: Splitter,
    private readonly start: number,
  ) {}

  get isExhausted(): boolean {
    return this.input.isExhausted;
  }

  *next(end: End): Io<Batch> {
    if (end === FRONT) return (yield* this.input.next(FRONT)).startAt(this.start);
    const all = new Batch();
    while (!this.isExhausted) {
      all.addAll(yield* this.next(FRONT));
      requireRoom(all.back);
    }
    return all;
  }
}
