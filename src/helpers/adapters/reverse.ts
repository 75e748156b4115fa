import type { Cursor, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, opposite } from '../../core/ends';
import type { PassStage } from '../../core/fusion-stage';
import type { Pulled, Wait } from '../../core/pulled';
import type { Size } from '../../core/size';
import type { Upstream } from '../upstream';

export function reverse<T>({ input }: Upstream<T>): Cursor<T> {
  return derive(input, new Reverse(input));
}

class Reverse<T> implements Producer<T>, PassStage {
  readonly kind = 'reverse';
  readonly isSeekable: boolean;

  constructor(readonly input: Cursor<T>) {
    this.isSeekable = input.isSeekable;
  }

  pull(end: End): Pulled<T> {
    return this.input.pull(opposite(end));
  }

  skip(end: End, count: number): Wait | void {
    return this.input.skip(opposite(end), count);
  }

  skipAllBut(end: End, count: number): Wait | void {
    return this.input.skipAllBut(opposite(end), count);
  }

  size(): Size {
    return this.input.size();
  }

  fusionStage(): PassStage {
    return this;
  }
}
