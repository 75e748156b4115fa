import { type End, FRONT } from './ends';
import { isFiniteSize, type Size } from './size';

/** Numbers items for a callback, so that `input.toArray().at(index)` is always the item. */
export class Positions {
  front = 0;
  back: number;

  constructor(size: Size) {
    this.back = isFiniteSize(size) ? size - 1 : -1;
  }

  next(end: End): number {
    return end === FRONT ? this.front++ : this.back--;
  }
}
