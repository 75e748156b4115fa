import { type End, FRONT } from '../core/ends';
import type { Shape } from './parts';

// Pieces of generated code that a loop and a step both use. Part 0 is the source.
// The code has no spaces, since a minifier leaves strings as they are.

export const sign = (end: End): string => (end === FRONT ? '+' : '-');

/** The field that holds the index of the next item of part `n`. */
export const counter = (n: number, end: End): string => `p${n}.${end === FRONT ? 'front' : 'back'}`;

/** `Stage.nextIndex`, written out. */
export const nextIndex = (n: number, end: End): string => counter(n, end) + sign(end).repeat(2);

/** The position of the source's next item. Its `back` is one past that. */
export const nextPosition = (end: End): string => `${counter(0, end)}-${end}`;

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
    `var{cursor:c${n},fields:p${n}}=parts[${n}],f${n}=p${n}.callback;`;
  return `${each(shapes, 0, read)}var{items,start,step}=p0;`;
}

/** The start of a condition: that every `take` wants another item. */
export function wantsItem(shapes: readonly Shape[]): string {
  return each(shapes, 1, (n, { kind }) => (kind === 'take' ? `p${n}.remaining&&` : ''));
}

/** What stage `n` does with `item`. A filter runs `onReject` before it goes round again. */
export function applyStage(n: number, kind: Shape['kind'], index: string, onReject = ''): string {
  if (kind === 'map') return `item=f${n}(item,${index});`;
  if (kind === 'filter') return `if(!f${n}(item,${index})){${onReject}continue;}`;
  return kind === 'take' ? `p${n}.remaining--;` : '';
}
