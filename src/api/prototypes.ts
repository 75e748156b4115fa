import { type Capability, CAPABILITY_TABLE, type HelperName, missingEndError } from '../capability';
import { readingEnd } from '../core/ends';

/** What each lazy helper makes of one capability. */
export type Column = Readonly<Record<HelperName, Capability>>;

/** An iterator's column of the table. */
export const MAKES = Symbol('makes');

/** The end that an iterator reads when either will do. */
export const READS = Symbol('reads');

export const HELPERS = Object.keys(CAPABILITY_TABLE) as HelperName[];

/**
 * Gives a class of iterators its column of the table, with a throwing method for each helper that
 * cannot work. Doing this once keeps the look-up out of every call.
 */
export function applyTable(prototype: object, capability: Capability): void {
  const column = HELPERS.map((helper) => [helper, CAPABILITY_TABLE[helper][capability]] as const);
  Object.defineProperties(prototype, {
    capability: { value: capability },
    [READS]: { value: readingEnd(capability) },
    [MAKES]: { value: Object.fromEntries(column) },
  });
  for (const [helper, cell] of column) {
    if (cell !== null) continue;
    defineMethod(prototype, helper, () => {
      throw missingEndError(helper, capability);
    });
  }
}

/**
 * Makes a class inherit from a built-in prototype, and keep its parent's methods as its own. Sync
 * and async iterators share one parent, but need different built-ins.
 */
export function inheritBuiltIn(prototype: object, builtIn: object): void {
  const inherited = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(prototype) as object);
  const own = Object.getOwnPropertyDescriptors(prototype);
  Object.setPrototypeOf(prototype, builtIn);
  Object.defineProperties(prototype, { ...inherited, ...own });
}

export function defineMethod(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}
