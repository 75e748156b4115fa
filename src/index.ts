// Sources
export { doubleEnded, from, repeat } from './api/from';
export { range, rangeFrom } from './api/range';
export { graphemes, lines, split } from './api/text';
export { fromEnds } from './api/from-ends';
export { fromAsync, fromEndsAsync } from './api/from-async';
export { blobLines } from './api/byte-lines';
export { seq } from './api/seq';

// One iterator from several
export { concat, concatAsync } from './api/concat';
export { zip, zipAsync } from './api/zip';
export { merge, mergeAsync } from './api/merge';

// Capabilities
export { CAPABILITY_TABLE, meet, resultCapability } from './capability';
export { capabilityOf, hasBack, hasFront, isDoubleEnded } from './api/guards';

// Settings
export { configure } from './core/settings';

// Types
export type { Backward, DoubleEnded, Forward } from './api/types/iterators';
export type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './api/types/async-iterators';
export type { BackwardSeq, DoubleEndedSeq, ForwardSeq } from './api/types/seqs';
export type { AsyncIter, Iter } from './api/types/generic';
export type { Capability, CapabilityOf, ResultCapability } from './capability';
export type { RangeOptions } from './api/range';
export type { LineWithOffsets } from './sources/bytes/batch';
export type { LinesOptions } from './sources/bytes/options';
export type { PullContext } from './sources/double-ended';
