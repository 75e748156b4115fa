import type { Producer } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import type { FusionHooks } from '../../core/fusion-stage';
import { ProducerCursor } from '../../core/producer-cursor';
import { DONE, type Done } from '../../core/pulled';
import type { Size } from '../../core/size';
import type { SyncCursor } from '../../core/sync-cursor';

export function codePoints(text: string): SyncCursor<string> {
  return new ProducerCursor(new CodePoints(text));
}

class CodePoints implements Producer<string>, FusionHooks {
  readonly knowsIfEmpty = true;
  private front = 0;
  private back: number;

  constructor(private readonly text: string) {
    this.back = text.length;
  }

  pull(end: End): string | Done {
    const { text, front, back } = this;
    if (front >= back) return DONE;
    if (end === FRONT) {
      return isPairAt(text, front) ? text.slice(front, (this.front += 2)) : text[this.front++];
    }
    return isPairAt(text, back - 2) ? text.slice((this.back -= 2), back) : text[--this.back];
  }

  size(): Size {
    return this.front >= this.back ? 0 : undefined;
  }

  estimatedLength(): number {
    return this.back - this.front;
  }
}

/** Whether a surrogate pair starts at `offset`. */
export function isPairAt(text: string, offset: number): boolean {
  if (offset < 0 || offset + 1 >= text.length) return false;
  return text.charCodeAt(offset) >> 10 === 0x36 && text.charCodeAt(offset + 1) >> 10 === 0x37;
}
