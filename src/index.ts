// The order decides that of the bundle, and this one compresses best.
export { configure } from './core/settings';
export { CAPABILITY_TABLE, meet, resultCapability } from './capability';
export { range, rangeFrom } from './chain/range';
export { concat, zip } from './chain/combine';
export { graphemes, lines, split } from './chain/text';
export { doubleEnded, from, repeat } from './chain/from';
export { seq } from './chain/seq';
export { fromAsync, fromEndsAsync } from './async/from';
export { fromEnds } from './chain/from-ends';
export { capabilityOf, hasBack, hasFront, isDoubleEnded } from './chain/guards';
export type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './async/types';
export type { Capability, CapabilityOf, ResultCapability } from './capability';
export type { RangeOptions } from './chain/range';
export type { Backward, DoubleEnded, Forward } from './chain/types/iterators';
export type { BackwardSeq, DoubleEndedSeq, ForwardSeq } from './chain/types/seqs';
export type { PullContext } from './sources/double-ended';
