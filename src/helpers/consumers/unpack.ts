import { requireRoom } from '../../core/buffers/buffer-limit';
import { toCount } from '../../core/checks/arguments';
import { BACK, FRONT } from '../../core/ends';
import { WAIT } from '../../core/pulled';
import type { HeldUpstream } from '../upstream';
import { type PartialRead, readUpTo } from './next-n';

/**
 * The `front` first items, then the iterator, then the `back` last items, padded with `undefined`.
 */
export function unpack(
  { input, iterator }: HeldUpstream,
  frontArgument: unknown,
  backArgument: unknown,
): PartialRead<unknown[]> {
  const front = toCount('unpack', frontArgument, input);
  const back = toCount('unpack', backArgument, input);
  const readHead = readUpTo(input, FRONT, front);
  const readTail = readUpTo(input, BACK, back);
  let head: unknown[] | typeof WAIT = WAIT;
  return () => {
    requireRoom(front + back);
    if (head === WAIT) head = readHead();
    if (head === WAIT) return WAIT;
    const tail = readTail();
    return tail === WAIT ? WAIT : [...padded(head, front), iterator, ...padded(tail, back)];
  };
}

function padded(items: unknown[], length: number): unknown[] {
  while (items.length < length) items.push(undefined);
  return items;
}
