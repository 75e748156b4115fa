import { CAPABILITY_TABLE as TABLE } from '../capability';
import * as helpers from '../helpers/index';
import type { ItemCallback, VisitCallback } from '../api/types/common';
import type { Callback } from '../core/cursor';
import { BACK, FRONT, readingEnd } from '../core/ends';
import type { Visitor } from '../helpers/consumers/memo';
import type { Reducer } from '../helpers/consumers/reduce';
import { consumerStep } from './step';
import type { Step } from './types';

// Each of these steps leaves its source closed.

/** The items in a new array, front to back whichever end they were read from. */
export function toArray(): Step<'toArray'>;
export function toArray(): unknown {
  return consumerStep('toArray', TABLE.toArray, (input, capability) =>
    helpers.toArray(input, readingEnd(capability)),
  );
}

/** The items as text, with `separator` (a comma by default) between them. */
export function join(separator?: string): Step<'join', unknown, [string]>;
export function join(separator?: unknown): unknown {
  return consumerStep('join', TABLE.join, (input, capability) =>
    helpers.join(input, readingEnd(capability), separator),
  );
}

/** Reads all the items and returns how many there were. */
export function count(): Step<'count', unknown, [number]>;
export function count(extra?: unknown): unknown {
  return consumerStep('count', TABLE.count, (input, capability) =>
    helpers.count(input, readingEnd(capability), extra),
  );
}

/** The sum of the items, or of what `fn` returns for them. These must be numbers. */
export function sum<T>(fn: ItemCallback<T, number>): Step<'sum', T, [number]>;
export function sum(): Step<'sum', number, [number]>;
export function sum(fn?: Callback<unknown>): unknown {
  return consumerStep('sum', TABLE.sum, (input, capability) =>
    helpers.sum(input, readingEnd(capability), fn),
  );
}

/** The item whose key is least, or `undefined` if there are no items. */
export function minBy<T>(key: ItemCallback<T>): Step<'minBy', T>;
export function minBy(key: Callback<unknown>): unknown {
  return consumerStep('minBy', TABLE.minBy, (input, capability) =>
    helpers.minMaxBy('minBy', input, readingEnd(capability), key),
  );
}

/** The item whose key is greatest, or `undefined` if there are no items. */
export function maxBy<T>(key: ItemCallback<T>): Step<'maxBy', T>;
export function maxBy(key: Callback<unknown>): unknown {
  return consumerStep('maxBy', TABLE.maxBy, (input, capability) =>
    helpers.minMaxBy('maxBy', input, readingEnd(capability), key),
  );
}

/** Calls `fn(item, index, memo)` for each item. */
export function forEach<T, This = undefined>(
  fn: VisitCallback<T, This>,
  thisArg?: This,
): Step<'forEach', T, [void]>;
export function forEach(fn: Visitor<unknown>, thisArg?: unknown): unknown {
  return consumerStep('forEach', TABLE.forEach, (input, capability) =>
    helpers.visitEach('forEach', input, readingEnd(capability), fn, thisArg),
  );
}

/** Whether any item passes `fn`, or `undefined` if `limit` items do not tell. */
export function some<T, This = undefined>(
  fn: VisitCallback<T, This>,
  thisArg?: This,
  limit?: undefined,
): Step<'some', T, [boolean]>;
export function some<T, This>(
  fn: VisitCallback<T, This>,
  thisArg: This,
  limit?: number,
): Step<'some', T, [boolean | undefined]>;
export function some(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
  return consumerStep('some', TABLE.some, (input, capability) =>
    helpers.visitEach('some', input, readingEnd(capability), fn, thisArg, limit),
  );
}

/** Whether every item passes `fn`, or `undefined` if `limit` items do not tell. */
export function every<T, This = undefined>(
  fn: VisitCallback<T, This>,
  thisArg?: This,
  limit?: undefined,
): Step<'every', T, [boolean]>;
export function every<T, This>(
  fn: VisitCallback<T, This>,
  thisArg: This,
  limit?: number,
): Step<'every', T, [boolean | undefined]>;
export function every(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
  return consumerStep('every', TABLE.every, (input, capability) =>
    helpers.visitEach('every', input, readingEnd(capability), fn, thisArg, limit),
  );
}

/** Whether `value` is an item, leaving out the first `skip` items that it reads. */
export function includes<T>(value: NoInfer<T>, skip?: number): Step<'includes', T, [boolean]>;
export function includes(value: unknown, skip?: unknown): unknown {
  return consumerStep('includes', TABLE.includes, (input, capability) =>
    helpers.includes(input, readingEnd(capability), value, skip),
  );
}

/** Reads every item, and calls `fn` for each. Of a generator, it gives the return value. */
export function drain<T>(fn?: ItemCallback<T>): Step<'drain', T, [unknown]>;
export function drain(fn?: Callback<unknown>): unknown {
  return consumerStep('drain', TABLE.drain, (input, capability) =>
    helpers.drain(input, readingEnd(capability), fn),
  );
}

/** The item at `index`, or `undefined`. A negative index counts from the back. */
export function at(index: number): Step<'at'>;
export function at(index: unknown, ...more: unknown[]): unknown {
  return consumerStep('at', TABLE.at, (input, capability) =>
    helpers.at(input, capability, index, more),
  );
}

/** The first item that passes `fn`, or `undefined`. */
export function find<T, S extends T>(
  fn: (item: T, index: number) => item is S,
): Step<'find', T, [S]>;
export function find<T>(fn: ItemCallback<T>): Step<'find', T>;
export function find(fn: Callback<unknown>, second?: unknown): unknown {
  return consumerStep('find', TABLE.find, (input) => helpers.find(input, FRONT, fn, second));
}

/** The last item that passes `fn`, or `undefined`. */
export function findLast<T, S extends T>(
  fn: (item: T, index: number) => item is S,
): Step<'findLast', T, [S]>;
export function findLast<T>(fn: ItemCallback<T>): Step<'findLast', T>;
export function findLast(fn: Callback<unknown>, second?: unknown): unknown {
  return consumerStep('findLast', TABLE.findLast, (input) => helpers.find(input, BACK, fn, second));
}

/** The index of the first item that passes `fn`, counted from the front, or -1. */
export function findIndex<T>(fn: ItemCallback<T>): Step<'findIndex', T, [number]>;
export function findIndex(fn: Callback<unknown>, second?: unknown): unknown {
  return consumerStep('findIndex', TABLE.findIndex, (input) =>
    helpers.findIndex(input, FRONT, fn, second),
  );
}

/** The index of the last item that passes `fn`, counted from the front, or -1. */
export function findLastIndex<T>(fn: ItemCallback<T>): Step<'findLastIndex', T, [number]>;
export function findLastIndex(fn: Callback<unknown>, second?: unknown): unknown {
  return consumerStep('findLastIndex', TABLE.findLastIndex, (input) =>
    helpers.findIndex(input, BACK, fn, second),
  );
}

/** Combines the items into one value, from the front. */
export function reduce<T>(fn: (total: T, item: T, index: number) => T): Step<'reduce', T, [T]>;
export function reduce<T, U>(
  fn: (total: U, item: T, index: number) => U,
  initial: U,
): Step<'reduce', T, [U]>;
export function reduce(fn: Reducer, ...initial: unknown[]): unknown {
  return consumerStep('reduce', TABLE.reduce, (input) => helpers.reduce(input, FRONT, fn, initial));
}

/** Combines the items into one value, from the back. */
export function reduceRight<T>(
  fn: (total: T, item: T, index: number) => T,
): Step<'reduceRight', T, [T]>;
export function reduceRight<T, U>(
  fn: (total: U, item: T, index: number) => U,
  initial: U,
): Step<'reduceRight', T, [U]>;
export function reduceRight(fn: Reducer, ...initial: unknown[]): unknown {
  return consumerStep('reduceRight', TABLE.reduceRight, (input) =>
    helpers.reduce(input, BACK, fn, initial),
  );
}

/** The first item, or `undefined`. */
export function first(): Step<'first'>;
export function first(extra?: unknown): unknown {
  return consumerStep('first', TABLE.first, (input) => helpers.first(input, FRONT, extra));
}

/** The last item, or `undefined`. */
export function last(): Step<'last'>;
export function last(extra?: unknown): unknown {
  return consumerStep('last', TABLE.last, (input) => helpers.first(input, BACK, extra));
}
