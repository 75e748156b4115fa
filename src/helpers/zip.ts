import { isObject, requireOptions } from '../core/arguments';
import { abandoning, closeAll } from '../core/closing';
import { type Cursor, DONE } from '../core/cursor';
import { FRONT } from '../core/ends';
import { wrongType } from '../core/errors';
import type { Size } from '../core/size';
import { Stepper } from '../core/stepper';
import { isIterableOrIterator, open, requireFront } from '../sources/open';
import { nextN } from './next-n';

const MODES = ['shortest', 'longest', 'strict'] as const;
type ZipMode = (typeof MODES)[number];

export function zip(
  sources: unknown,
  options?: { mode?: ZipMode; padding?: unknown },
): Cursor<unknown[]> {
  const given = requireOptions('zip', options);
  const { mode = 'shortest' } = given;
  if (!MODES.includes(mode)) {
    throw wrongType('zip', "a mode of 'shortest', 'longest' or 'strict'", mode);
  }
  const padding = mode === 'longest' ? given.padding : undefined;

  const inputs: Cursor<unknown>[] = [];
  try {
    for (const source of requireIterable(sources, 'an array of iterables')) {
      if (!isIterableOrIterator(source)) {
        const advice = 'Call it as zip([a, b]), and wrap a string in from().';
        throw wrongType('zip', 'each input to be iterable', source, advice);
      }
      inputs.push(requireFront('zip', open('zip', source)));
    }
    return inStep(inputs, mode, readPadding(padding, inputs.length));
  } catch (error) {
    for (const input of inputs.reverse()) abandoning(input);
    throw error;
  }
}

function requireIterable(value: unknown, wanted: string): Iterable<unknown> {
  if (isObject(value) && Symbol.iterator in value) return value as unknown as Iterable<unknown>;
  throw wrongType('zip', wanted, value);
}

function readPadding(padding: unknown, count: number): unknown[] {
  if (padding === undefined) return [];
  const [, cursor] = open('zip', requireIterable(padding, 'an array as padding'));
  const values = nextN(cursor, FRONT, count);
  cursor.close();
  return values;
}

function inStep(
  inputs: readonly Cursor<unknown>[],
  mode: ZipMode,
  padding: readonly unknown[],
): Cursor<unknown[]> {
  return new Stepper({
    pull() {
      const row: unknown[] = [];
      let ended = 0;
      for (const input of inputs) {
        const item = input.pull(FRONT);
        const index = row.length;
        if (item === DONE) {
          if (mode === 'shortest') return DONE;
          ended++;
        }
        if (mode === 'strict' && ended > 0 && ended <= index) {
          throw new TypeError(
            `zip() in 'strict' mode needs inputs of one length, but inputs 0 and ${index} differ. ` +
              "Use mode 'shortest' or 'longest' to allow that.",
          );
        }
        row.push(item === DONE ? padding[index] : item);
      }
      return ended === inputs.length ? DONE : row;
    },
    size: () =>
      inputs.length && inputs.map((input) => input.size()).reduce((a, b) => rowsOf(mode, a, b)),
    close: () => closeAll([...inputs].reverse()),
  });
}

/** The size of a zip of two inputs. */
function rowsOf(mode: ZipMode, a: Size, b: Size): Size {
  if (mode === 'strict') return a === b ? a : undefined;
  const [pick, decisive] = mode === 'shortest' ? [Math.min, 0] : [Math.max, Infinity];
  if (a === decisive || b === decisive) return decisive;
  return a === undefined || b === undefined ? undefined : pick(a, b);
}
