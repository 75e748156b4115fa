import { withPeeks } from '../api/protocol';
import { type Capability, CAPABILITY_TABLE as TABLE } from '../capability';
import type { Cursor } from '../core/cursor';
import { BACK, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { readPart } from '../helpers/consumers/consume';
import { plainOf } from './plain-iterator';
import { lazyStep, readingStep, step } from './step';
import type { Step } from './types';
import * as helpers from '../helpers/index';

// The steps that read part of an iterator now, and leave the rest.

/** The same items, with `peek()` if there is a front and `peekLast()` if there is a back. */
export function peekable(): Step<'peekable'>;
export function peekable(): unknown {
  return step('peekable', TABLE.peekable, helpers.peekable, ({ cursor, peek }, result) =>
    withPeeks(plainOf(result, cursor), (end) => readPart(upToDate(cursor), () => peek(end))),
  );
}

/** A view of an iterator. Closing the view leaves the iterator open. */
export function borrow(): Step<'borrow'>;
export function borrow(): unknown {
  return lazyStep('borrow', TABLE.borrow, (input) => helpers.borrow(input));
}

/** Returns `n` iterators (two by default) that each give every item. */
export function tee<N extends number = 2>(n?: N): Step<'tee', unknown, [N]>;
export function tee(n?: unknown): unknown {
  return step('tee', TABLE.tee, (input) => helpers.tee(input, n), toPlains);
}

/** The first `n` items and the rest, as two iterators that can be read in any order. */
export function splitAt(n: number): Step<'splitAt'>;
export function splitAt(n: unknown): unknown {
  return step('splitAt', TABLE.splitAt, (input) => helpers.splitAt(input, n), toPlains);
}

/** Takes up to `n` items from the front, and leaves the iterator open. */
export function nextN(n: number): Step<'nextN'>;
export function nextN(n: unknown): unknown {
  return readingStep('nextN', TABLE.nextN, (input) => helpers.nextN(input, FRONT, n));
}

/** Takes up to `n` items from the back, in front-to-back order, and leaves the iterator open. */
export function nextLastN(n: number): Step<'nextLastN'>;
export function nextLastN(n: unknown): unknown {
  return readingStep('nextLastN', TABLE.nextLastN, (input) => helpers.nextN(input, BACK, n));
}

/** An array of `front` items, then an iterator over the middle, then `back` items. */
export function unpack<Front extends number, Back extends number>(
  front: Front,
  back: Back,
): Step<'unpack', unknown, [Front, Back]>;
export function unpack(front: unknown, back: unknown): unknown {
  return readingStep('unpack', TABLE.unpack, (input, capability) =>
    helpers.unpack(input, front, plainOf(capability, input), back),
  );
}

function toPlains(cursors: readonly Cursor<unknown>[], result: Capability): unknown {
  return cursors.map((cursor) => plainOf(result, cursor));
}
