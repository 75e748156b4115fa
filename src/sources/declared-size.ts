import { isObject, toCount } from '../core/checks/arguments';
import { outOfRange } from '../core/checks/errors';
import { closeAndThrow } from '../core/closing';
import type { Cursor, Opened } from '../core/cursor';
import { derive } from '../core/derive';
import { DONE, WAIT } from '../core/pulled';

export interface SizeOptions {
  /** The exact number of items. A pull that shows it to be false throws a RangeError. */
  readonly size?: number | undefined;
}

/** As a callback of `map`, `from` gets an index in place of options. */
export function declaredSize(options: unknown): unknown {
  return (isObject(options) ? options.size : undefined) ?? undefined;
}

/** `opened`, with the size that its user has `declared`, if any. */
export function withSize(caller: string, opened: Opened, declared: unknown): Opened {
  if (declared === undefined) return opened;
  const [capability, input] = opened;
  const call = `${caller}(source, { size })`;
  const size = toSize(call, declared, input);
  return input.size() === undefined ? [capability, counted(call, input, size)] : opened;
}

/** A `declared` size, which must agree with any that `input` has. */
export function toSize(call: string, declared: unknown, input?: Cursor<unknown>): number {
  const size = toCount(call, declared, input);
  const known = input?.size();
  if (size === Number(declared) && (known ?? size) === size) return size;
  const wanted = known === undefined ? 'a whole number' : `the source's own size, ${known}`;
  closeAndThrow(input, outOfRange(call, wanted, declared));
}

function counted<T>(call: string, input: Cursor<T>, size: number): Cursor<T> {
  let given = 0;
  const cursor = derive(input, {
    pull(end) {
      const item = input.pull(end);
      if (item === WAIT) return WAIT;
      if (item === DONE ? given === size : given++ < size) return item;
      const found = item === DONE ? `only ${given}` : 'more';
      throw new RangeError(
        `${call} was told of ${size} items, but the source has ${found}. Correct the size, or leave it out.`,
      );
    },
    size: () => size - given,
  });
  cursor.finalResult = input.finalResult;
  return cursor;
}
