import type { SyncCursor } from '../../core/cursor';
import { pieces } from './pieces';

export function codePoints(text: string): SyncCursor<string> {
  return pieces(
    text,
    (front) => front + widthAt(text, front),
    (_front, back) => back - widthAt(text, back - 2),
  );
}

/** 2 if a surrogate pair starts at `offset`, else 1. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}
