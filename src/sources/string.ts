import { Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import type { Size } from '../core/size';

/** A cursor over the part of a text at `front <= offset < back`. */
export abstract class TextCursor extends Cursor<string> {
  protected front = 0;
  protected back: number;

  constructor(protected readonly text: string) {
    super();
    this.back = text.length;
  }

  protected abstract cutFirst(): string;

  protected abstract cutLast(): string;

  pull(end: End): string | Done {
    if (this.front >= this.back) return DONE;
    return end === FRONT ? this.cutFirst() : this.cutLast();
  }

  size(): Size {
    return this.front >= this.back ? 0 : undefined;
  }

  close(): void {
    this.back = this.front;
  }

  /** Gives the text from the front up to `stop`, and moves the front to `next`. */
  protected advance(stop: number, next = stop): string {
    const piece = this.text.slice(this.front, stop);
    this.front = next;
    return piece;
  }

  /** Gives the text from `start` up to `stop`, and moves the back to `start`. */
  protected retreat(start: number, stop = this.back): string {
    this.back = start;
    return this.text.slice(start, stop);
  }
}

export class CodePoints extends TextCursor {
  protected cutFirst(): string {
    return this.advance(this.front + widthAt(this.text, this.front));
  }

  protected cutLast(): string {
    return this.retreat(this.back - widthAt(this.text, this.back - 2));
  }
}

/** 2 if a surrogate pair starts at `offset`, else 1. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}
