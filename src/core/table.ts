import { type Capability, CAPABILITY_TABLE, type HelperName, missingEndError } from '../capability';
import { readingEnd } from './ends';

/** What each lazy helper makes of one capability. */
export type Column = Readonly<Record<HelperName, Capability>>;

/**
 * Gives a class of iterators its column of the table: its `capability`, the end it `reads` when
 * either will do, what each helper `makes` of it, and a throwing method for each helper that cannot
 * work. Doing this once keeps the look-up out of every call.
 */
export function applyTable(prototype: object, capability: Capability): void {
  const helpers = Object.keys(CAPABILITY_TABLE) as HelperName[];
  const column = helpers.map((helper) => [helper, CAPABILITY_TABLE[helper][capability]] as const);
  Object.defineProperties(prototype, {
    capability: { value: capability },
    reads: { value: readingEnd(capability) },
    makes: { value: Object.fromEntries(column) },
  });
  for (const [helper, cell] of column) {
    if (cell !== null || !(helper in prototype)) continue;
    defineMethod(prototype, helper, () => {
      throw missingEndError(helper, capability);
    });
  }
}

export function defineMethod(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}
