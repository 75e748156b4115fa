import { requireFunction } from '../../core/checks/arguments';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { requireRoom } from '../../core/buffers/buffer-limit';
import { selectItem, FilterMap, SKIP } from '../../core/filter-map';
import type { Upstream } from '../upstream';

export function unique<T>({ input }: Upstream<T>, key: Callback<T> = selectItem): Cursor<T> {
  requireFunction('unique', key, input);
  const seen = new SeenKeys();
  const filterMap = new FilterMap<T, unknown, T>(input, key, (item, itemKey) =>
    seen.add(itemKey) ? item : SKIP,
  );
  return derive(input, filterMap);
}

/** V8 lets one Set hold 2 ** 24 keys, which is fewer than `bufferLimit` allows. */
const KEYS_PER_SET = 8_388_608;

export class SeenKeys {
  private readonly full: Set<unknown>[] = [];
  private latest = new Set<unknown>();

  constructor(private readonly keysPerSet = KEYS_PER_SET) {}

  /** Returns whether `key` is new. */
  add(key: unknown): boolean {
    const { full, latest, keysPerSet } = this;
    if (latest.has(key)) return false;
    for (const keys of full) {
      if (keys.has(key)) return false;
    }
    requireRoom(full.length * keysPerSet + latest.size + 1);
    if (latest.add(key).size === keysPerSet) {
      full.push(latest);
      this.latest = new Set();
    }
    return true;
  }
}
