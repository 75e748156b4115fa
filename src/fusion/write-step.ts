import { FRONT } from '../core/ends';
import { IDLE, RUNNING } from '../core/guarded';
import { applyStage, each, nextIndex, nextPosition, readParts, wantsItem } from './fragments';
import type { Shape } from './parts';

/**
 * The body of a function that makes a step. A step answers one pull: it is the stages' own `pull`
 * methods, inlined, and keeps their fields up to date as they would. It gives `DONE` to leave the
 * answer to a plain pull.
 */
export function writeStep(shapes: readonly Shape[]): string {
  const [{ kind, end }] = shapes;
  const mark = (state: number, first = 1): string =>
    each(shapes, first, (n) => `c${n}.state=${state};`);

  const areIdle = each(shapes, 1, (n) => `c${n}.state===${IDLE}&&`);
  const [hasItem, read] =
    kind === 'array'
      ? [
          `p0.front<p0.back&&${nextPosition(end)}<items.length`,
          `let item=items[${end === FRONT ? 'p0.front++' : '--p0.back'}];`,
        ]
      : [true, `let item=c0.pull(${end});if(item===DONE){${mark(IDLE)}break;}`];
  const stages = each(
    shapes,
    1,
    (n, { kind, end }) =>
      `${applyStage(n, kind, nextIndex(n, end), mark(IDLE, n))}c${n}.state=${IDLE};`,
  );
  const fail = each(shapes, 1, (n) => `if(c${n}.state===${RUNNING})c${n}.fail();`);
  return (
    `${readParts(shapes)}return function fusedLoop(){try{` +
    `while(${areIdle}${wantsItem(shapes)}${hasItem}){${mark(RUNNING)}${read}${stages}return item;}` +
    `}catch(error){${fail}throw error;}return DONE;}`
  );
}
