import { type End, FRONT } from '../core/ends';
import type { Shape } from './shape';

// Pieces of generated code that a loop and a step both use.

export const counter = (end: End): string => (end === FRONT ? 'front' : 'back');
export const sign = (end: End): string => (end === FRONT ? '+' : '-');

/** `Positions.next`, written out. */
export function nextIndex(positions: string, end: End): string {
  return `${positions}.${counter(end)}${sign(end).repeat(2)}`;
}

/** Declares `source`, and each stage's cursor, callback and positions as `c0`, `f0`, `p0`… */
export function readStages({ stages }: Shape): string {
  const reads = stages.map(
    (_, n) => `const c${n} = stages[${n}].cursor, { callback: f${n}, positions: p${n} } = c${n};`,
  );
  return `const { source, stages } = run;${reads.join('')}`;
}
