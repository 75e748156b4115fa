// Sources
export { doubleEnded, from, fromEnds, repeat } from './api/from';
export { range, rangeFrom } from './api/range';
export { graphemes, lines, split } from './api/text';
export { fromAsync, fromEndsAsync } from './api/from-async';
export { blobLines } from './api/byte-lines';
export { seq } from './api/seq';

// One iterator from several
export { concat, concatAsync } from './api/concat';
export { zip, zipAsync } from './api/zip';
export { merge, mergeAsync } from './api/merge';

// Helpers of your own
export { adapt } from './api/adapt';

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
export type { AdaptInput, AsyncAdaptInput } from './api/types/adapt';
export type { RangeOptions } from './api/range';
export type { LineWithOffsets } from './lines/batch';
export type { LinesOptions } from './lines/options';
export type { PullContext } from './sources/double-ended';
