import { IDLE, RUNNING } from '../core/guarded';
import { nextIndex, readStages } from './fragments';
import type { Shape } from './shape';

/**
 * The body of a function that answers one pull: the stages' own `pull` methods, inlined. It keeps
 * their fields up to date as they would. It gives `DONE` to leave the answer to a plain pull.
 */
export function writeStep(shape: Shape): string {
  const { source, stages } = shape;
  const each = (write: (cursor: string) => string, from = 0): string =>
    stages.map((_, order) => (order < from ? '' : write(`c${order}`))).join('');
  const mark = (state: number, from?: number): string =>
    each((cursor) => `${cursor}.state = ${state};`, from);

  const checks = stages.map(
    ({ kind }, order) =>
      `c${order}.state === ${IDLE}${kind === 'take' ? `&& c${order}.remaining` : ''}`,
  );
  const bodies = stages.map(({ kind, end }, order) => {
    const call = `f${order}(item, ${nextIndex(`p${order}`, end)})`;
    const idle = `c${order}.state = ${IDLE};`;
    if (kind === 'take') return `c${order}.remaining--;${idle}`;
    return kind === 'map'
      ? `item = ${call};${idle}`
      : `if (!${call}) { ${mark(IDLE, order)} continue; }${idle}`;
  });
  return (
    `${readStages(shape)} try { while (${checks.join('&&')}) { ${mark(RUNNING)}` +
    `let item = source.pull(${source.end}); if (item === DONE) { ${mark(IDLE)} break; }` +
    `${bodies.join('')} return item; } } catch (error) {` +
    `${each((cursor) => `if (${cursor}.state === ${RUNNING}) ${cursor}.fail();`)} throw error; } return DONE;`
  );
}
