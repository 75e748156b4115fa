import { TextCursor } from './string';

/** Counts one more separator after the text, so that every piece ends in one. */
export class Split extends TextCursor {
  /** Where the separators of the last overlapping run start, for the back to use one by one. */
  private readonly cuts: number[] = [];

  constructor(
    text: string,
    private readonly separator: string,
  ) {
    super(text);
    if (separator === '') {
      throw new RangeError(
        'split() needs a separator that is not empty. For characters, use from() or graphemes().',
      );
    }
    this.back += separator.length;
  }

  protected cutFirst(): string {
    const found = this.text.indexOf(this.separator, this.front);
    const stop = found === -1 ? this.text.length : found;
    return this.advance(stop, stop + this.separator.length);
  }

  protected cutLast(): string {
    const { length } = this.separator;
    const stop = this.back - length;
    if (this.cuts.length === 0) this.findCutsBefore(stop);
    const cut = this.cuts.pop() ?? -1;
    return this.retreat(cut < this.front ? this.front : cut + length, stop);
  }

  /**
   * In 'aaa' the separator 'aa' occurs at 0 and 1, but only 0 cuts. So this walks left to the
   * start of the run of overlapping occurrences, then matches forwards as the front would.
   */
  private findCutsBefore(stop: number): void {
    const { text, separator, front } = this;
    const latest = stop - separator.length;
    const last = latest < front ? -1 : text.lastIndexOf(separator, latest);
    if (last < front) return;

    const firstOverlapping = (at: number): number =>
      text.indexOf(separator, Math.max(front, at - separator.length + 1));
    let cut = last;
    while (firstOverlapping(cut) < cut) cut = firstOverlapping(cut);
    for (; cut !== -1 && cut <= last; cut = text.indexOf(separator, cut + separator.length)) {
      this.cuts.push(cut);
    }
  }
}
