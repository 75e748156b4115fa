import { isObject, requireOptions } from '../core/arguments';
import { closeAll } from '../core/closing';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { FRONT } from '../core/ends';
import { needs } from '../core/errors';
import { Stepper } from '../core/guarded';
import type { Size } from '../core/size';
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
    throw new TypeError(needs('zip', "a mode of 'shortest', 'longest' or 'strict'", mode));
  }
  const padding = mode === 'longest' ? given.padding : undefined;

  const inputs: Cursor<unknown>[] = [];
  try {
    for (const source of requireIterable(sources, 'an array of iterables')) {
      if (!isIterableOrIterator(source)) {
        const advice = 'Call it as zip([a, b]), and wrap a string in from().';
        throw new TypeError(needs('zip', 'each input to be iterable', source, advice));
      }
      inputs.push(requireFront('zip', open('zip', source)));
    }
    return new Zip(inputs, mode, readPadding(padding, inputs.length));
  } catch (error) {
    for (const input of inputs.reverse()) input.abandon();
    throw error;
  }
}

function requireIterable(value: unknown, wanted: string): Iterable<unknown> {
  if (isObject(value) && Symbol.iterator in value) return value as unknown as Iterable<unknown>;
  throw new TypeError(needs('zip', wanted, value));
}

function readPadding(padding: unknown, count: number): unknown[] {
  if (padding === undefined) return [];
  const { cursor } = open('zip', requireIterable(padding, 'an array as padding'));
  const values = nextN(cursor, FRONT, count);
  cursor.close();
  return values;
}

class Zip extends Stepper<unknown[]> {
  constructor(
    private readonly inputs: readonly Cursor<unknown>[],
    private readonly mode: ZipMode,
    private readonly padding: readonly unknown[],
  ) {
    super();
  }

  protected step(): unknown[] | Done {
    const { inputs, mode } = this;
    const row: unknown[] = [];
    let ended = 0;
    for (let index = 0; index < inputs.length; index++) {
      const item = inputs[index].pull(FRONT);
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
      row.push(item === DONE ? this.padding[index] : item);
    }
    return ended === inputs.length ? DONE : row;
  }

  protected override measure(): Size {
    const sizes = this.inputs.map((input) => input.size());
    if (this.mode === 'longest' && sizes.includes(Infinity)) return Infinity;
    if (this.mode === 'shortest' && sizes.includes(0)) return 0;
    if (sizes.includes(undefined)) return undefined;
    const sorted = (sizes as number[]).sort((a, b) => a - b);
    const [shortest = 0, longest = 0] = [sorted[0], sorted.at(-1)];
    if (this.mode === 'strict') return shortest === longest ? shortest : undefined;
    return this.mode === 'shortest' ? shortest : longest;
  }

  protected release(): void {
    closeAll([...this.inputs].reverse());
  }
}
