import { settings } from '../settings';
import type { Size } from '../size';

/** Throws if holding `count` items would pass the limit. */
export function requireRoom(count: Size): void {
  if (count !== undefined && count > settings.bufferLimit) throw limitError(count);
}

export function limitError(count: number): RangeError {
  const what = count === Infinity ? 'an endless iterator' : `${count} items`;
  return new RangeError(
    `Cannot hold ${what}: bufferLimit is ${settings.bufferLimit}. ` +
      'Take fewer items, or raise it with configure({ bufferLimit }).',
  );
}

/** Appends to an array that must stay within the limit. */
export function collect<T>(items: T[], item: T): T[] {
  if (items.length >= settings.bufferLimit) throw limitError(items.length + 1);
  items.push(item);
  return items;
}
