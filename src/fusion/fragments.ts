import { type End, FRONT } from '../core/ends';
import type { Shape } from './shape';

// Pieces of generated code that a loop and a step both use.

export const counter = (end: End): string => (end === FRONT ? 'front' : 'back');
export const sign = (end: End): string => (end === FRONT ? '+' : '-');

/** The position of the source's next item. */
export const nextPosition = (end: End): string =>
  end === FRONT ? 'fields.front' : 'fields.back - 1';

/** `Stage.nextIndex`, written out. */
export function nextIndex(order: number, end: End): string {
  return `p${order}.${counter(end)}${sign(end).repeat(2)}`;
}

/** Declares the source, and each stage's cursor, fields and callback as `c0`, `p0`, `f0`… */
export function readRun({ stages }: Shape): string {
  const reads = stages.map(
    (_, n) => `, c${n} = stages[${n}].cursor, p${n} = stages[${n}].fields, f${n} = p${n}.callback`,
  );
  return `const { source, fields, stages } = run, { items, itemAt } = fields${reads.join('')};`;
}
