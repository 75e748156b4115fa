import { type Capability, CAPABILITY_TABLE, type HelperName, missingEndError } from '../capability';
import { isObject } from '../core/checks/arguments';
import { readingEnd } from '../core/ends';
import { ASYNC_ITERATOR } from '../core/symbols';
import { defineMethod } from './protocol';

/** What each lazy helper makes of one capability. */
export type Column = Readonly<Record<HelperName, Capability>>;

/** An iterator's column of the table. */
export const RESULT = Symbol('result capability');

/** The end that an iterator reads when either will do. */
export const READING_END = Symbol('reading end');

export const HELPERS = Object.keys(CAPABILITY_TABLE) as HelperName[];

/**
 * Gives a class of iterators its column of the table, with a throwing method for each helper that
 * cannot work. Doing this once keeps the look-up out of every call.
 */
export function applyTable(prototype: object, capability: Capability): void {
  const column = HELPERS.map((helper) => [helper, CAPABILITY_TABLE[helper][capability]] as const);
  Object.defineProperties(prototype, {
    capability: { value: capability },
    [READING_END]: { value: readingEnd(capability) },
    [RESULT]: { value: Object.fromEntries(column) },
  });
  for (const [helper, cell] of column) {
    if (cell !== null) continue;
    defineMethod(prototype, helper, () => {
      throw missingEndError(helper, capability);
    });
  }
}

/**
 * A class with the methods of `mixin`, which inherits from a built-in prototype. Sync and async
 * iterators share their methods, but need different built-ins.
 */
export function mixedInto<Mixin extends { readonly prototype: object }>(
  builtIn: object,
  mixin: Mixin,
): Mixin {
  class Base {}
  Object.setPrototypeOf(Base.prototype, builtIn);
  Object.defineProperties(Base.prototype, Object.getOwnPropertyDescriptors(mixin.prototype));
  return Base as unknown as Mixin;
}

/** %AsyncIteratorPrototype%. It cannot be found once a transpiler has lowered async generators. */
export function asyncIteratorPrototype(): object {
  const generator: unknown = Object.getPrototypeOf(async function* () {}.prototype ?? {});
  const found: unknown = Object.getPrototypeOf(generator ?? {});
  return isObject(found) && ASYNC_ITERATOR in found ? found : Object.prototype;
}
