import type { SyncCursor } from '../../core/cursor';
import { pieces } from './pieces';

export const LF = 0x0a;
export const CR = 0x0d;

/** A piece is a line with its ending. */
export function lines(text: string): SyncCursor<string> {
  return pieces(
    text,
    (front, back) => nextBreak(text, front, back, 1),
    (front, back) => nextBreak(text, back, front, -1),
    (stop) => endingAt(text, stop),
  );
}

/** The nearest offset past `offset` at which a line starts, or else `limit`. */
function nextBreak(text: string, offset: number, limit: number, direction: number): number {
  do offset += direction;
  while (offset !== limit && endingAt(text, offset) === 0);
  return offset;
}

/** The length of the ending that stops at `offset`; 0 if there is none. */
function endingAt(text: string, offset: number): number {
  const code = text.charCodeAt(offset - 1);
  if (code === LF) return text.charCodeAt(offset - 2) === CR ? 2 : 1;
  return code === CR && text.charCodeAt(offset) !== LF ? 1 : 0;
}
