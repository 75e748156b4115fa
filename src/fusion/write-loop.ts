import type { Producer } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import type { Settings } from '../core/settings';
import type { GuardedCursor } from '../core/sync-cursor';
import type { Collector, Sink } from '../helpers/consumers/sink';
import type { IndexedCursor } from '../sources/indexed-cursor';
import { block, type Code, fieldsOf, when } from './code';
import type { Plan } from './plan';
import type { Shape, Terminal } from './shape';
import {
  takeNumber,
  nextNumber,
  cursorAt,
  declareStages,
  type Emitter,
  writePlainRead,
  stageName,
  writePull,
} from './write-pull';

/** How far a loop has come. The loop writes here in place of updating its cursors. */
export interface Progress {
  /** The loop stops after this many rounds. A limit of 0 stops the loop after the present round. */
  limit: number;
  /** How many stages the present item has left behind. */
  passed: number;
  /** Items that the loop took by position, without telling the levels that are in lockstep. */
  taken: number;
  /** The cursor that turned out to have no more items. */
  finished: GuardedCursor<unknown> | undefined;
}

/** Goes round up to `run.limit` times. Returns how many, or -1 once `sink` has what it wants. */
export type Loop = (plan: Plan, sink: Sink, run: Progress) => number;

const RUN = /* @__PURE__ */ fieldsOf<Progress>('run');
const SINK = /* @__PURE__ */ fieldsOf<Sink>('sink');

export function writeLoop(shape: Shape, terminal: Exclude<Terminal, 'single pull'>): Code {
  const emitter = new LoopEmitter(shape);
  const round = [
    'let item;',
    ...writePull(shape, emitter),
    ...writeConsumer(terminal, topEnd(shape)),
  ];
  return block('function fusedLoop(plan, sink, run)', [
    ...declareStages(shape),
    ...emitter.declarations,
    `var callback = ${SINK.callback}, accumulator = ${SINK.accumulator}, index = ${SINK.index};`,
    `var stopsOn = ${fieldsOf<Collector<unknown>>(SINK.collector).stopsOn};`,
    // If V8 knows that the sum starts as a number, V8 keeps a fraction in a register and not on the
    // heap.
    ...(terminal === 'sum'
      ? ["if (typeof accumulator !== 'number') return 0;", 'accumulator = +accumulator;']
      : []),
    ...block(`for (var n = 0; n < ${RUN.limit}; n++)`, round),
    `${SINK.index} = index;`,
    `${SINK.accumulator} = accumulator;`,
    'return n;',
  ]);
}

function topEnd({ source, stages }: Shape): End {
  return (stages.at(-1) ?? source).end;
}

function writeConsumer(terminal: Exclude<Terminal, 'single pull'>, end: End): Code {
  const index = end === FRONT ? 'index++' : 'index--';
  const { bufferLimit } = fieldsOf<Settings>('settings');
  const stop = [`${SINK.match} = item;`, 'n = -1;', 'break;'];
  switch (terminal) {
    case 'collect':
      // A push of its own, so that V8 sees one kind of array.
      return [
        `if (accumulator.length >= ${bufferLimit}) collect(accumulator, item);`,
        'accumulator.push(item);',
      ];
    case 'sum':
    case 'fold':
      return [`accumulator = callback(accumulator, item, ${index});`];
    case 'search':
      return when(`!!callback(item, ${index}) === stopsOn`, stop);
    case 'visit':
      return when(`!!callback(item, ${index}, NO_MEMO) === stopsOn`, stop);
  }
}

/** A loop notes its progress in `run`, and not in the cursors. */
class LoopEmitter implements Emitter {
  readonly declarations: Code = [];

  constructor(private readonly shape: Shape) {}

  passed(_from: number, to: number): Code {
    return this.shape.stages.length > 0 ? [`${RUN.passed} = ${to};`] : [];
  }

  again(): Code {
    return ['continue;'];
  }

  leave(): Code {
    return ['break;'];
  }

  finish(level: number): Code {
    return [`${RUN.finished} = cursor${level};`, 'break;'];
  }

  readSource(): Code {
    const { kind, end } = this.shape.source;
    if (kind === 'producer') return this.readProducer(end);
    if (this.shape.lockstepLevels === 0) return writePlainRead(this.shape, this.leave());

    const name = stageName(this.shape, 0);
    const source = fieldsOf<IndexedCursor<unknown>>(name);
    const first = nextNumber(name, end);
    const position = `const position = ${this.inLockstep('firstPosition', first, end)};`;
    const take = `${RUN.taken} = n + 1;`;
    if (kind === 'range') {
      this.declarations.push(`var start = ${source.start}, step = ${source.step};`);
      return [position, take, 'item = start + step * position;'];
    }
    this.declarations.push(`var items = ${source.items};`);
    return [position, 'if (position >= items.length) break;', take, 'item = items[position];'];
  }

  index(level: number, counters: string): string {
    const { end } = this.shape.stages[level - 1];
    if (level >= this.shape.lockstepLevels) return takeNumber(counters, end);
    return this.inLockstep(`firstIndex${level}`, nextNumber(counters, end), end);
  }

  /** The guard of a `ProducerCursor`, written out so that V8 can inline the producer. */
  private readProducer(end: End): Code {
    const { producer, state } = cursorAt(0);
    this.declarations.push(`var producer = ${producer};`);
    return [
      `if (${state} !== IDLE) break;`,
      `${state} = RUNNING;`,
      `item = ${fieldsOf<Producer<unknown>>('producer').pull}(${end});`,
      ...when('item === DONE', this.finish(0)),
      `${state} = IDLE;`,
    ];
  }

  /** `| 0` spares V8 an overflow check, which it would keep even for an index that is never used. */
  private inLockstep(name: string, first: string, end: End): string {
    this.declarations.push(`var ${name} = ${first};`);
    return `(${name} ${end === FRONT ? '+' : '-'} n) | 0`;
  }
}
