import { withPeeks } from '../api/protocol';
import { type Capability, CAPABILITY_TABLE as TABLE } from '../capability';
import type { Cursor } from '../core/cursor';
import { CURSOR } from '../core/symbols';
import type { Peekable } from '../helpers/adapters/peekable';
import { readPart } from '../helpers/consumers/consume';
import type { PartialRead } from '../helpers/consumers/next-n';
import * as helpers from '../helpers/index';
import type { Upstream } from '../helpers/upstream';
import { plainOf } from './plain-iterator';
import { lazyStep, step } from './step';
import type { Step } from './types';

// The steps that read part of an iterator now, and leave the rest.

/** The same items, with `peek()` if there is a front and `peekLast()` if there is a back. */
export function peekable(): Step<'peekable'>;
export function peekable(...args: unknown[]): unknown {
  return step('peekable', TABLE.peekable, helpers.peekable, args, toPeekable);
}

/** A view of an iterator. Closing the view leaves the iterator open. */
export function borrow(): Step<'borrow'>;
export function borrow(...args: unknown[]): unknown {
  return lazyStep('borrow', TABLE.borrow, helpers.borrow, args);
}

/** Returns `n` iterators (two by default) that each give every item. */
export function tee<N extends number = 2>(n?: N): Step<'tee', unknown, [N]>;
export function tee(...args: unknown[]): unknown {
  return step('tee', TABLE.tee, helpers.tee, args, toPlains);
}

/** The first `n` items and the rest, as two iterators that can be read in any order. */
export function splitAt(n: number): Step<'splitAt'>;
export function splitAt(...args: unknown[]): unknown {
  return step('splitAt', TABLE.splitAt, helpers.splitAt, args, toPlains);
}

/** Takes up to `n` items from the front, and leaves the iterator open. */
export function nextN(n: number): Step<'nextN'>;
export function nextN(...args: unknown[]): unknown {
  return step('nextN', TABLE.nextN, helpers.nextN, args, runRead);
}

/** Takes up to `n` items from the back, in front-to-back order, and leaves the iterator open. */
export function nextLastN(n: number): Step<'nextLastN'>;
export function nextLastN(...args: unknown[]): unknown {
  return step('nextLastN', TABLE.nextLastN, helpers.nextLastN, args, runRead);
}

/**
 * An array of `front` items, then an iterator over the middle, then `back` items. The middle stays open
 * until you read it or call its `return()`.
 */
export function unpack<Front extends number, Back extends number>(
  front: Front,
  back: Back,
): Step<'unpack', unknown, [Front, Back]>;
export function unpack(...args: unknown[]): unknown {
  return step('unpack', TABLE.unpack, unpackAroundPlain, args, runRead);
}

function toPlains(cursors: readonly Cursor<unknown>[], result: Capability): unknown {
  return cursors.map((cursor) => plainOf(result, cursor));
}

function toPeekable({ cursor, peek }: Peekable<unknown>, result: Capability): unknown {
  const iterator = plainOf(result, cursor);
  return withPeeks(iterator, (end) => readPart(iterator[CURSOR], () => peek(end)));
}

function runRead(read: PartialRead<unknown>, _result: Capability, input: Cursor<unknown>): unknown {
  return readPart(input, read);
}

/** The source of a step may be an array, so the middle is given as a new iterator. */
function unpackAroundPlain(
  upstream: Upstream,
  front: unknown,
  back: unknown,
): PartialRead<unknown> {
  const iterator = plainOf(upstream.capability, upstream.input);
  return helpers.unpack({ ...upstream, iterator }, front, back);
}
