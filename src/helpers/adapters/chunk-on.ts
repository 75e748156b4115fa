import { isBuiltIn, requireFunction } from '../../core/checks/arguments';
import { closeAndThrow } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { isSameValueZero } from '../../core/equality';
import { FilterMap } from '../../core/filter-map';
import type { Upstream } from '../upstream';
import { chunkBy } from './chunk-by';
import { map } from './map';

interface Keyed<T> {
  readonly item: T;
  readonly key: unknown;
}

export function chunkOn<T>(
  { input, capability }: Upstream<T>,
  keyOf: (item: T) => unknown,
): Cursor<T[]> {
  requireFunction('chunkOn', keyOf, input);
  if (keyOf.length > 1 && !isBuiltIn(keyOf)) {
    const message =
      'chunkOn() needs a function of one item that returns its key, but got one with several ' +
      'parameters. To compare neighbours, use chunkBy(). For positions, call entries() first.';
    closeAndThrow(input, new TypeError(message));
  }
  const withKey = (item: T, key: unknown): Keyed<T> => ({ item, key });
  const keyed = derive(input, new FilterMap(input, (item) => keyOf(item), withKey));
  const runs = chunkBy({ input: keyed, capability }, (earlier, later) =>
    isSameValueZero(earlier.key, later.key),
  );
  return map({ input: runs, capability }, (run) => run.map(({ item }) => item));
}
