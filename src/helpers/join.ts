import { closingOnError } from '../core/closing';
import type { AnyCursor } from '../core/cursor';

// Templates convert as `Array.prototype.join` does; `String()` would let symbols through.

export function toSeparator(input: AnyCursor, separator: unknown = ','): string {
  return closingOnError(input, () => `${separator as string}`);
}

export function toText(item: unknown): string {
  return `${(item ?? '') as string}`;
}
