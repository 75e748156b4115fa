import { TextCursor, widthAt } from './string';

/** Segmenting works on short stretches, as Node 20 copies the whole input for every segment. */
const STRETCH = 128;

/** The characters through which a break rule can look further back than one code point. */
const CARRIES_CONTEXT = /^[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\p{RI}\p{Join_Control}]/u;

export class Graphemes extends TextCursor {
  private readonly segmenter: Intl.Segmenter;
  /** The known breaks near each end, nearest last. */
  private frontBreaks: number[] = [];
  private backBreaks: number[] = [];

  constructor(text: string, locale: Intl.LocalesArgument) {
    super(text);
    this.segmenter = new Intl.Segmenter(locale);
  }

  protected cutFirst(): string {
    if (this.frontBreaks.length === 0) this.frontBreaks = this.breaksAfter(this.front).reverse();
    return this.advance(this.frontBreaks.pop() as number);
  }

  protected cutLast(): string {
    for (let reach = STRETCH; this.backBreaks.length === 0; reach *= 2) {
      const start = this.safeStart(this.back - reach);
      this.backBreaks = start === this.front ? [start] : [];
      for (let at = start; at < this.back;) {
        for (at of this.breaksAfter(at)) if (at < this.back) this.backBreaks.push(at);
      }
    }
    return this.retreat(this.backBreaks.pop() as number);
  }

  /** The next one or more breaks after `start`, which is a break or a safe start. */
  private breaksAfter(start: number): number[] {
    for (let length = STRETCH; ; length *= 2) {
      const stop = Math.min(this.alignedAt(start + length), this.back);
      const breaks: number[] = [];
      for (const { index } of this.segmenter.segment(this.text.slice(start, stop))) {
        if (index > 0) breaks.push(start + index);
        if (index >= STRETCH) return breaks;
      }
      // The last segment may go on past the stretch, unless the text stops there too.
      if (stop === this.back) breaks.push(stop);
      if (breaks.length > 0) return breaks;
    }
  }

  /** An offset at or before `offset` after which segmenting finds the true breaks. */
  private safeStart(offset: number): number {
    let start = this.alignedAt(offset);
    while (start > this.front && CARRIES_CONTEXT.test(this.text.slice(start, start + 2))) {
      start = this.alignedAt(start - 1);
    }
    return Math.max(start, this.front);
  }

  /** Moves `offset` back if it is inside a surrogate pair. */
  private alignedAt(offset: number): number {
    return offset + 1 - widthAt(this.text, offset - 1);
  }
}
