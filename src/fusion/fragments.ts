import { type End, FRONT } from '../core/ends';
import type { Shape } from './parts';

// Pieces of generated code that a loop and a step both use. Part 0 is the source.

export const counter = (end: End): string => (end === FRONT ? 'front' : 'back');
export const sign = (end: End): string => (end === FRONT ? '+' : '-');

/** The position of the source's next item. */
export const nextPosition = (end: End): string => (end === FRONT ? 'p0.front' : 'p0.back - 1');

/** `Stage.nextIndex`, written out. */
export function nextIndex(n: number, end: End): string {
  return `p${n}.${counter(end)}${sign(end).repeat(2)}`;
}

/** What `write` gives for each part, from part `first` on. */
export function each(
  shapes: readonly Shape[],
  first: number,
  write: (n: number, shape: Shape) => string,
): string {
  return shapes.map((shape, n) => (n < first ? '' : write(n, shape))).join('');
}

/**
 * Declares each part's cursor, fields and callback as `c0`, `p0`, `f0`… With `var`, because V8
 * checks at every use that a closure's `const` has been set.
 */
export function readParts(shapes: readonly Shape[]): string {
  const read = (n: number): string =>
    `var { cursor: c${n}, fields: p${n} } = parts[${n}], f${n} = p${n}.callback;`;
  return `${each(shapes, 0, read)} var { items, start, step } = p0;`;
}
