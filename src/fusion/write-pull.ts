import { type End, FRONT } from '../core/ends';
import type {
  ArrayStage,
  Counters,
  FilterMapStage,
  FlattenStage,
  PairStage,
  TakeStage,
} from '../core/fusion-stage';
import type { ProducerCursor } from '../core/producer-cursor';
import type { IndexedCursor } from '../sources/indexed-cursor';
import { blocks, type Code, type Fields, fieldsOf, when } from './code';
import type { Plan, PlannedStage } from './plan';
import type { Shape } from './shape';

// The code of one pull, which a loop and a single pull share. Level 0 is the source, and the stages
// count from 1. A rare case only leaves, for plain pulls to deal with: code that has never run
// keeps V8 from hoisting checks out of a loop.

/** The fields that a stage of one kind or another has. */
type AnyStage = Record<
  keyof FilterMapStage | keyof FlattenStage | keyof PairStage | keyof TakeStage,
  unknown
>;

const RUN_NO_CALLBACK = ['pass', 'reverse', 'take'];

/** What a loop and a single pull do differently. */
export interface Emitter {
  /**
   * Notes that the item has got from level `from` to `to`. The note goes before any of the user's
   * code.
   */
  passed(from: number, to: number): Code;
  /** Goes round again, with the item past the stages up to `level`. */
  again(level: number): Code;
  /** Leaves the rest to plain pulls, with the item past the stages up to `level`. */
  leave(level: number): Code;
  /** Leaves because the cursor at `level` has no more items. */
  finish(level: number): Code;
  /** Sets `item` to the source's next one. */
  readSource(): Code;
  /** The index for the callback at `level`. */
  index(level: number, counters: string): string;
}

const PLAN = /* @__PURE__ */ fieldsOf<Plan>('plan');

export function cursorAt(level: number): Fields<ProducerCursor<unknown>> {
  return fieldsOf(`cursor${level}`);
}

/** The number of the next item at `end`. */
export function nextNumber(counters: string, end: End): string {
  const { front, back } = fieldsOf<Counters>(counters);
  return end === FRONT ? front : `${back} - 1`;
}

/** Takes that number, and moves the counter on. */
export function takeNumber(counters: string, end: End): string {
  const { front, back } = fieldsOf<Counters>(counters);
  return end === FRONT ? `${front}++` : `--${back}`;
}

export function stageName({ source, stages }: Shape, level: number): string {
  return `${level === 0 ? source.kind : stages[level - 1].kind}${level}`;
}

/** Whether an array has an item at `end`. If the array has shrunk, plain pulls sort that out. */
function hasItem(array: string, end: End): string {
  const { front, back, items } = fieldsOf<ArrayStage>(array);
  return `${front} < ${back} && ${nextNumber(array, end)} < ${items}.length`;
}

function nextItem(array: string, end: End): string {
  return `${fieldsOf<ArrayStage>(array).items}[${takeNumber(array, end)}]`;
}

/** Reads the source through its own fields or its own `pull`. */
export function writePlainRead(shape: Shape, leave: Code): Code {
  const { kind, end } = shape.source;
  const source = stageName(shape, 0);
  if (kind === 'array') {
    return [...when(`!(${hasItem(source, end)})`, leave), `item = ${nextItem(source, end)};`];
  }
  return [`item = ${cursorAt(0).pull}(${end});`, ...when('item === DONE', leave)];
}

/** With `var`, because V8 checks at every use that a closure's `const` has been set. */
export function declareStages(shape: Shape): Code {
  const declare = (level: number, planned: string): string => {
    const { cursor, fields } = fieldsOf<PlannedStage>(planned);
    return `var cursor${level} = ${cursor}, ${stageName(shape, level)} = ${fields};`;
  };
  const stages = shape.stages.flatMap(({ kind, end }, at) => {
    const level = at + 1;
    const stage = fieldsOf<AnyStage>(stageName(shape, level));
    const lines = [declare(level, `${PLAN.stages}[${at}]`)];
    if (!RUN_NO_CALLBACK.includes(kind)) lines.push(`var callback${level} = ${stage.callback};`);
    if (kind === 'pair') lines.push(`var partners${level} = ${stage.partners};`);
    if (kind === 'filterMap') lines.push(`var select${level} = ${stage.select};`);
    if (kind === 'flatten') {
      lines.push(`var outer${level} = ${stage.outer}, inner${level} = ${stage.arrays}[${end}];`);
    }
    return lines;
  });
  return [declare(0, PLAN.source), ...stages];
}

/** Sets `item` to the next one that the stage at `level` gives, and notes that it has passed. */
export function writePull(shape: Shape, emitter: Emitter, level = shape.stages.length): Code {
  if (level === 0) return writeStage(shape, emitter, level);
  return [...writeStage(shape, emitter, level), ...emitter.passed(lastNoted(shape, level), level)];
}

/** Where the last note left an item that comes out of `level`: just under the last callback. */
function lastNoted({ stages }: Shape, level: number): number {
  return Math.max(
    stages.slice(0, level).findLastIndex(({ kind }) => !RUN_NO_CALLBACK.includes(kind)),
    0,
  );
}

function writeStage(shape: Shape, emitter: Emitter, level: number): Code {
  if (level === 0) return [...emitter.passed(0, 0), ...emitter.readSource()];
  const { kind, end } = shape.stages[level - 1];
  const name = stageName(shape, level);
  const stage = fieldsOf<AnyStage>(name);
  const below = level - 1;
  const call = (counters = name): string =>
    `callback${level}(item, ${emitter.index(level, counters)})`;

  switch (kind) {
    case 'pass':
    case 'reverse':
      return writeStage(shape, emitter, below);
    case 'take':
      return [
        ...when(`${stage.remaining} === 0 || ${stage.input} !== cursor${below}`, emitter.leave(0)),
        ...writeStage(shape, emitter, below),
        `${stage.remaining}--;`,
      ];
    case 'map':
      return [...writePull(shape, emitter, below), `item = ${call()};`];
    case 'filter':
      return [...writePull(shape, emitter, below), ...when(`!${call()}`, emitter.again(below))];
    case 'filterMap':
      return [
        ...writePull(shape, emitter, below),
        `item = select${level}(item, ${call()});`,
        ...when('item === SKIP', emitter.again(below)),
        ...when('item === DONE', emitter.finish(level)),
      ];
    case 'pair': {
      const partners = `partners${level}`;
      const partner = fieldsOf<IndexedCursor<unknown>>(partners);
      const isAtHand = `${partner.kind} === 'array' && ${hasItem(partners, end)}`;
      return [
        ...when(`!${stage.isDirect}`, emitter.leave(0)),
        ...writePull(shape, emitter, below),
        `const partner${level} = ${isAtHand}`,
        `  ? ${nextItem(partners, end)}`,
        `  : ${partner.pull}(${end});`,
        ...when(`partner${level} === DONE`, emitter.finish(level)),
        `item = callback${level}(item, partner${level});`,
      ];
    }
    case 'flatten': {
      const inner = `inner${level}`;
      const { front, back } = fieldsOf<Counters>(inner);
      const openNext = [
        ...when(`${front} < ${back} || !${stage.hasOnlyArrays}`, emitter.leave(0)),
        ...writePull(shape, emitter, below),
        `${stage.open}(${call(`outer${level}`)}, ${end});`,
        ...emitter.again(below),
      ];
      const readInner = [...emitter.passed(0, below), `item = ${nextItem(inner, end)};`];
      return blocks(`if (${hasItem(inner, end)})`, readInner, 'else', openNext);
    }
  }
}
