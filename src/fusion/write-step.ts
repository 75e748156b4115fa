import { FRONT } from '../core/ends';
import { IDLE, RUNNING } from '../core/guarded';
import { nextIndex, nextPosition, readRun } from './fragments';
import type { Shape } from './shape';

/**
 * The body of a function that makes a step for a run. A step answers one pull: it is the stages'
 * own `pull` methods, inlined, and keeps their fields up to date as they would. It gives `DONE` to
 * leave the answer to a plain pull.
 */
export function writeStep(shape: Shape): string {
  const { kind, end, stages } = shape;
  const each = (write: (order: number) => string, from = 0): string =>
    stages.map((_, order) => (order < from ? '' : write(order))).join('');
  const mark = (state: number, from?: number): string =>
    each((order) => `c${order}.state = ${state};`, from);

  const isReady = each(
    (order) =>
      `c${order}.state === ${IDLE} && ${stages[order].kind === 'take' ? `p${order}.remaining &&` : ''}`,
  );
  const read =
    kind === 'array'
      ? `fields.front < fields.back && ${nextPosition(end)} < items.length) { ${mark(RUNNING)}` +
        `let item = items[${end === FRONT ? 'fields.front++' : '--fields.back'}];`
      : `true) { ${mark(RUNNING)} let item = source.pull(${end}); if (item === DONE) { ${mark(IDLE)} break; }`;
  const bodies = each((order) => {
    const stage = stages[order];
    const index = nextIndex(order, stage.end);
    const body = {
      map: `item = f${order}(item, ${index});`,
      filter: `if (!f${order}(item, ${index})) { ${mark(IDLE, order)} continue; }`,
      take: `--p${order}.remaining;`,
      reverse: '',
    }[stage.kind];
    return `${body} c${order}.state = ${IDLE};`;
  });
  const fail = each((order) => `if (c${order}.state === ${RUNNING}) c${order}.fail();`);
  return (
    `${readRun(shape)} return function fusedLoop() { try { while (${isReady}${read}` +
    `${bodies} return item; } } catch (error) { ${fail} throw error; } return DONE; }`
  );
}
