import { DONE, item } from '../sources';

// Which items a chain gives, with which indexes, and what size it reports.

/** What the model answers to `action`. Takes the item out of `items`. */
export function answer(items, action) {
  if (action === 'return') items.length = 0;
  if (items.length === 0) return DONE;
  return item(action === 'next' ? items.shift() : items.pop());
}

/** Fails unless each index is the item's position in `input`, and no position comes twice. */
export function checkingIndexes(callback, input, size) {
  const seen = new Set();
  return (value, index) => {
    expect(value).toEqual(input.at(index));
    if (size !== undefined) expect(index).toBeGreaterThanOrEqual(0);
    const position = index < 0 ? index + input.length : index;
    expect(seen.has(position)).toBe(false);
    seen.add(position);
    return callback(value);
  };
}

/** A size may be unknown only if the model says so, and is always true. */
export function checkSize({ iterator, items, isSized }, isFinished) {
  if (isSized || isFinished || iterator.size !== undefined)
    expect(iterator.size).toBe(items.length);
}
