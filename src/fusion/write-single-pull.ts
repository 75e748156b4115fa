import { IDLE, RUNNING } from '../core/sync-cursor';
import { block, blocks, type Code } from './code';
import type { Plan } from './plan';
import type { Shape } from './shape';
import {
  takeNumber,
  cursorAt,
  declareStages,
  type Emitter,
  writePlainRead,
  writePull,
} from './write-pull';

/** Answers one pull, or gives `DONE` to leave the answer to a plain one. */
export type SinglePull = () => unknown;

export type SinglePullMaker = (plan: Plan) => SinglePull;

/**
 * A single pull is the stages' own `pull` methods, inlined. Like those methods, it keeps the
 * stages' fields up to date.
 */
export function writeSinglePull(shape: Shape): Code {
  const emitter = new SinglePullEmitter(shape);
  const cursors = shape.stages.map((_, at) => cursorAt(at + 1));
  const areIdle = cursors.map((cursor) => `${cursor.state} === IDLE`).join(' && ');
  const attempt = block(`while (${areIdle})`, [
    ...cursors.map((cursor) => `${cursor.state} = RUNNING;`),
    'let item;',
    ...writePull(shape, emitter),
    'return item;',
  ]);
  const fail = cursors.map((cursor) => `if (${cursor.state} === RUNNING) ${cursor.fail}();`);
  const body = [
    // Declared here, the states are constants to V8. Outside the function they would be loaded each
    // time.
    `const IDLE = ${IDLE}, RUNNING = ${RUNNING};`,
    ...blocks('try', attempt, 'catch (error)', [...fail, 'throw error;']),
    'return DONE;',
  ];
  return block('function makeSinglePull(plan)', [
    ...declareStages(shape),
    ...block('return function fusedLoopPull()', body),
  ]);
}

class SinglePullEmitter implements Emitter {
  constructor(private readonly shape: Shape) {}

  /** Each stage is made idle only once, as the user's code may go on to finish it. */
  passed(from: number, to: number): Code {
    return Array.from({ length: to - from }, (_, at) => `${cursorAt(from + at + 1).state} = IDLE;`);
  }

  again(level: number): Code {
    return [...this.passed(level, this.shape.stages.length), 'continue;'];
  }

  leave(level: number): Code {
    return [...this.passed(level, this.shape.stages.length), 'break;'];
  }

  finish(level: number): Code {
    return [`${cursorAt(level).finish}();`, ...this.leave(level)];
  }

  readSource(): Code {
    return writePlainRead(this.shape, this.leave(0));
  }

  index(level: number, counters: string): string {
    return takeNumber(counters, this.shape.stages[level - 1].end);
  }
}
