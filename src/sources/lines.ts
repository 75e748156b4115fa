import { TextCursor } from './string';

export const LF = 0x0a;
export const CR = 0x0d;

/** What is left of the text is always whole lines, with their endings. */
export class Lines extends TextCursor {
  protected cutFirst(): string {
    let stop = this.front;
    while (stop < this.back && !this.isEnding(stop)) stop++;
    return this.advance(stop, stop + (this.text.startsWith('\r\n', stop) ? 2 : 1));
  }

  protected cutLast(): string {
    let stop = this.back;
    if (this.isEnding(stop - 1)) stop -= this.text.endsWith('\r\n', stop) ? 2 : 1;
    let start = stop;
    while (start > this.front && !this.isEnding(start - 1)) start--;
    return this.retreat(start, stop);
  }

  private isEnding(offset: number): boolean {
    const code = this.text.charCodeAt(offset);
    return code === LF || code === CR;
  }
}
