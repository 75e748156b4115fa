import { type End, FRONT } from '../core/ends';
import { blocks, type Code, when } from './code';
import type { Shape } from './shape';

// The code of one pull, which a loop and a step share. Level 0 is the source, and the stages count
// from 1. A rare case only leaves, for plain pulls to deal with: code that has never run keeps V8
// from hoisting checks out of a loop.

const RUN_NO_CALLBACK = ['pass', 'reverse', 'take'];

/** What a loop and a step do differently. */
export interface Bookkeeping {
  /** Notes that the item has got from level `from` to `to`. It goes before any of the user's code. */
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

export function endName(end: End): string {
  return end === FRONT ? 'front' : 'back';
}

export function partName({ source, stages }: Shape, level: number): string {
  return `${level === 0 ? source.kind : stages[level - 1].kind}${level}`;
}

/** Takes the next index from a part's own counters. */
export function countedIndex(counters: string, end: End): string {
  return end === FRONT ? `${counters}.front++` : `${counters}.back--`;
}

/** Whether an array has an item at `end`. If it has shrunk, plain pulls sort that out. */
function hasItem(array: string, end: End): string {
  const position = end === FRONT ? `${array}.front` : `${array}.back - 1`;
  return `${array}.front < ${array}.back && ${position} < ${array}.items.length`;
}

function nextItem(array: string, end: End): string {
  return `${array}.items[${nextPosition(array, end)}]`;
}

function nextPosition(source: string, end: End): string {
  return end === FRONT ? `${source}.front++` : `--${source}.back`;
}

/** Reads the source through its own fields or its own `pull`. */
export function readSourceAsItWould(shape: Shape, leave: Code): Code {
  const { kind, end } = shape.source;
  const source = partName(shape, 0);
  if (kind === 'array') {
    return [...when(`!(${hasItem(source, end)})`, leave), `item = ${nextItem(source, end)};`];
  }
  return [`item = cursor0.pull(${end});`, ...when('item === DONE', leave)];
}

/** With `var`, because V8 checks at every use that a closure's `const` has been set. */
export function declareParts(shape: Shape): Code {
  const stages = shape.stages.flatMap(({ kind, end }, at) => {
    const level = at + 1;
    const part = partName(shape, level);
    const lines = [`var { cursor: cursor${level}, part: ${part} } = plan.stages[${at}];`];
    if (!RUN_NO_CALLBACK.includes(kind)) lines.push(`var callback${level} = ${part}.callback;`);
    if (kind === 'pair') lines.push(`var partners${level} = ${part}.partners;`);
    if (kind === 'sieve') lines.push(`var judge${level} = ${part}.judge;`);
    if (kind === 'flatten') {
      lines.push(
        `var outer${level} = ${part}.outer;`,
        `var inner${level} = ${part}.arrays[${end}];`,
      );
    }
    return lines;
  });
  return [`var { cursor: cursor0, part: ${partName(shape, 0)} } = plan.source;`, ...stages];
}

/** Sets `item` to the next one that the stage at `level` gives, and notes that it has passed. */
export function writePull(shape: Shape, books: Bookkeeping, level = shape.stages.length): Code {
  if (level === 0) return writeStage(shape, books, level);
  return [...writeStage(shape, books, level), ...books.passed(lastNoted(shape, level), level)];
}

/** Where the last note left an item that comes out of `level`: just under the last callback. */
function lastNoted({ stages }: Shape, level: number): number {
  return Math.max(
    stages.slice(0, level).findLastIndex(({ kind }) => !RUN_NO_CALLBACK.includes(kind)),
    0,
  );
}

function writeStage(shape: Shape, books: Bookkeeping, level: number): Code {
  if (level === 0) return [...books.passed(0, 0), ...books.readSource()];
  const { kind, end } = shape.stages[level - 1];
  const part = partName(shape, level);
  const below = level - 1;
  const call = (counters = part): string =>
    `callback${level}(item, ${books.index(level, counters)})`;

  switch (kind) {
    case 'pass':
    case 'reverse':
      return writeStage(shape, books, below);
    case 'take':
      return [
        ...when(`${part}.remaining === 0 || ${part}.input !== cursor${below}`, books.leave(0)),
        ...writeStage(shape, books, below),
        `${part}.remaining--;`,
      ];
    case 'map':
      return [...writePull(shape, books, below), `item = ${call()};`];
    case 'filter':
      return [...writePull(shape, books, below), ...when(`!${call()}`, books.again(below))];
    case 'sieve':
      return [
        ...writePull(shape, books, below),
        `item = judge${level}(item, ${call()});`,
        ...when('item === SKIP', books.again(below)),
        ...when('item === DONE', books.finish(level)),
      ];
    case 'pair': {
      const partners = `partners${level}`;
      const isAtHand = `${partners}.kind === 'array' && ${hasItem(partners, end)}`;
      return [
        ...when(`!${part}.isDirect`, books.leave(0)),
        ...writePull(shape, books, below),
        `const partner${level} = ${isAtHand}`,
        `  ? ${nextItem(partners, end)}`,
        `  : ${partners}.pull(${end});`,
        ...when(`partner${level} === DONE`, books.finish(level)),
        `item = callback${level}(item, partner${level});`,
      ];
    }
    case 'flatten': {
      const inner = `inner${level}`;
      const openNext = [
        ...when(`${inner}.front < ${inner}.back || !${part}.hasOnlyArrays`, books.leave(0)),
        ...writePull(shape, books, below),
        `${part}.open(${call(`outer${level}`)}, ${end});`,
        ...books.again(below),
      ];
      const readInner = [...books.passed(0, below), `item = ${nextItem(inner, end)};`];
      return blocks(`if (${hasItem(inner, end)})`, readInner, 'else', openNext);
    }
  }
}
