import type { Cursor } from '../core/cursor';
import { pieces } from './pieces';

export const LF = 0x0a;
export const CR = 0x0d;

/** A piece is a line with its ending. */
export function lines(text: string): Cursor<string> {
  /** The length of the ending that stops at `offset`; 0 if there is none. */
  const endingAt = (offset: number): number => {
    const code = text.charCodeAt(offset - 1);
    if (code === LF) return text.charCodeAt(offset - 2) === CR ? 2 : 1;
    return code === CR && text.charCodeAt(offset) !== LF ? 1 : 0;
  };
  return pieces(
    text.length,
    (stop, back) => {
      do stop++;
      while (stop < back && !endingAt(stop));
      return stop;
    },
    (front, start) => {
      do start--;
      while (start > front && !endingAt(start));
      return start;
    },
    (start, stop) => text.slice(start, stop - endingAt(stop)),
  );
}
