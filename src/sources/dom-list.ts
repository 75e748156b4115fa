import { NEEDS_PLAIN_PULL, passTo } from '../core/fusion-stage';
import { ProducerCursor } from '../core/producer-cursor';
import type { SyncCursor } from '../core/sync-cursor';
import { fromArray } from './indexed-cursor';
import type { UnknownObject } from './wrapped-iterator';

/** Of the lists that are read by position, those of the DOM are the ones with an `item` method. */
export function isDomList(list: UnknownObject): boolean {
  return !Array.isArray(list) && typeof list.item === 'function';
}

/**
 * The DOM changes a list as you work on its items, so what is left of the list is copied at the
 * first pull. Until then a skip only moves a position.
 */
export function copiedAtFirstPull<T>(list: ArrayLike<T>): SyncCursor<T> {
  const rest = fromArray(list);
  let isCopied = false;

  function copyRest(): void {
    const copy: T[] = [];
    const back = Math.min(rest.back, list.length);
    for (let position = rest.front; position < back; position++) copy.push(list[position]);
    rest.load(copy);
    isCopied = true;
  }

  return new ProducerCursor<T>(
    {
      isSeekable: true,
      pull(end) {
        if (!isCopied) copyRest();
        return rest.pull(end);
      },
      skip: (end, count) => rest.skip(end, count),
      skipAllBut: (end, count) => rest.skipAllBut(end, count),
      size: () => rest.size(),
      fusionStage: () => (isCopied ? passTo(rest) : NEEDS_PLAIN_PULL),
    },
    rest,
  );
}
