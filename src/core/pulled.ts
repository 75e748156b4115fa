// What a pull may give in place of an item. `./cursor.ts` says what each means.

export const DONE = Symbol('done');
export type Done = typeof DONE;

export const WAIT = Symbol('wait');
export type Wait = typeof WAIT;

export type Pulled<T> = T | Done | Wait;

/** Whether a pull gave something other than an item. A helper usually hands that straight on. */
export function isDoneOrWait(pulled: unknown): pulled is Done | Wait {
  return pulled === DONE || pulled === WAIT;
}
