import { requireString } from '../../core/checks/arguments';
import type { Producer } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import type { FusionHooks } from '../../core/fusion-stage';
import { ProducerCursor } from '../../core/producer-cursor';
import { DONE, type Done } from '../../core/pulled';
import type { Size } from '../../core/size';
import type { SyncCursor } from '../../core/sync-cursor';

export const LF = 0x0a;
export const CR = 0x0d;

/** How much text is searched at a time. It doubles, so that a few lines cost little. */
const FIRST_STRETCH = 256;
const LONGEST_STRETCH = 32_768;

/** A guess, for telling how much work is ahead. */
const USUAL_LINE_LENGTH = 32;

export function lines(text: string): SyncCursor<string> {
  return new ProducerCursor(new Lines(requireString('lines', text)));
}

/** What is left is whole lines, with their endings, from `front` up to `back`. */
class Lines implements Producer<string>, FusionHooks {
  readonly knowsIfEmpty = true;
  private front = 0;
  private back: number;
  private readonly finder: EndingFinder;
  /** Where the lines near the back start, the last of them last. */
  private readonly starts: number[] = [];
  private stretch = FIRST_STRETCH;

  constructor(private readonly text: string) {
    this.back = text.length;
    this.finder = new EndingFinder(text);
  }

  pull(end: End): string | Done {
    if (this.front >= this.back) return DONE;
    return end === FRONT ? this.takeFirst() : this.takeLast();
  }

  size(): Size {
    return this.front >= this.back ? 0 : undefined;
  }

  estimatedLength(): number {
    return Math.ceil((this.back - this.front) / USUAL_LINE_LENGTH);
  }

  private takeFirst(): string {
    const { text, front, finder } = this;
    const stop = finder.stopOfLine(front);
    this.front = finder.pastEnding(stop);
    return text.slice(front, stop);
  }

  private takeLast(): string {
    const { text, back, starts } = this;
    while (starts.length === 0) this.findStarts();
    const start = starts.pop() as number;
    this.back = start;
    let stop = back;
    if (text.charCodeAt(stop - 1) === LF) stop--;
    if (stop > start && text.charCodeAt(stop - 1) === CR) stop--;
    return text.slice(start, stop);
  }

  /** Searches a stretch at the back forwards, because `lastIndexOf` is slow. */
  private findStarts(): void {
    const { front, back, starts } = this;
    const from = Math.max(back - this.stretch, front);
    const finder = new EndingFinder(this.text.slice(from, back));
    if (from === front) starts.push(front);
    for (let at = 0; ;) {
      at = finder.pastEnding(finder.stopOfLine(at));
      if (from + at >= back) break;
      starts.push(from + at);
    }
    if (starts.length === 0 || this.stretch < LONGEST_STRETCH) this.stretch *= 2;
  }
}

/** Finds endings from left to right. It remembers how far the text is clear of each kind. */
class EndingFinder {
  private nextLF = -1;
  /** No CR comes before this offset. */
  private clearOfCR = 0;

  constructor(private readonly text: string) {}

  /** Where the ending of the line at `start` begins, or else the end of the text. */
  stopOfLine(start: number): number {
    const { text } = this;
    if (this.nextLF < start) {
      const found = text.indexOf('\n', start);
      this.nextLF = found < 0 ? text.length : found;
    }
    if (this.clearOfCR < this.nextLF) this.lookForCR(start);
    return Math.min(this.nextLF, this.clearOfCR);
  }

  pastEnding(stop: number): number {
    const isCRLF = stop + 1 === this.nextLF && stop + 1 < this.text.length;
    return isCRLF ? stop + 2 : stop + 1;
  }

  private lookForCR(start: number): void {
    const from = Math.max(this.clearOfCR, start);
    const stretch = this.text.slice(from, this.nextLF + Math.min(from, LONGEST_STRETCH));
    const found = stretch.indexOf('\r');
    this.clearOfCR = from + (found < 0 ? stretch.length : found);
  }
}
