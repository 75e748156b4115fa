import { requireFunction } from '../../core/checks/arguments';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { FilterMap, selectItem } from '../../core/filter-map';
import type { Upstream } from '../upstream';

export function tap<T>({ input }: Upstream<T>, callback: Callback<T>): Cursor<T> {
  requireFunction('tap', callback, input);
  const options = { keepsSize: true, reportsAs: 'tap' };
  return derive(input, new FilterMap(input, callback, selectItem<T>, options));
}
