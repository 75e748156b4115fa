import { requireFunction } from '../../core/checks/arguments';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { giveItem, Sieve } from '../../core/filter-map';

export function tap<T>(input: Cursor<T>, callback: Callback<T>): Cursor<T> {
  requireFunction('tap', callback, input);
  const traits = { keepsSize: true, reportsAs: 'tap' };
  return derive(input, new Sieve(input, callback, giveItem<T>, traits));
}
