export { pipe } from './pipe-steps';

// Sources
export {
  doubleEnded,
  from,
  fromEnds,
  graphemes,
  lines,
  range,
  rangeFrom,
  repeat,
  split,
} from './sources';
export { concat, merge, zip } from './combinators';

// One step for each row of the table
export {
  buffered,
  chunkBy,
  chunkOn,
  chunks,
  chunksLast,
  drop,
  dropLast,
  dropLastWhile,
  dropWhile,
  entries,
  filter,
  flat,
  flatMap,
  indexed,
  intersperse,
  map,
  reverse,
  scan,
  slice,
  stepBy,
  take,
  takeLast,
  takeLastWhile,
  takeWhile,
  tap,
  unique,
  windows,
  windowsLast,
  zipWith,
} from './lazy-steps';
export { borrow, nextLastN, nextN, peekable, splitAt, tee, unpack } from './partial-steps';
export {
  at,
  count,
  drain,
  every,
  find,
  findIndex,
  findLast,
  findLastIndex,
  first,
  forEach,
  includes,
  join,
  last,
  maxBy,
  minBy,
  reduce,
  reduceRight,
  some,
  sum,
  toArray,
} from './consumer-steps';

// Helpers of your own
export { adapt } from './adapt';

// Settings
export { configure } from '../core/settings';

// Types
export type { PlainBackward, PlainDoubleEnded, PlainForward, PlainIter } from '../api/types/plain';
export type { Step } from './types';
export type { Capability } from '../capability';
export type { AdaptInput } from '../api/types/adapt';
export type { RangeOptions } from '../api/range';
export type { PullContext } from '../sources/double-ended';

// A function that is generic in its source has these in its inferred result.
export type { Plain } from '../api/types/plain';
export type { CapabilityOfSource, ItemOf } from '../api/types/sources';
