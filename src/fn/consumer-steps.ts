import type { ItemCallback, VisitCallback } from '../api/types/common';
import { CAPABILITY_TABLE as TABLE } from '../capability';
import * as helpers from '../helpers/index';
import { consumerStep } from './step';
import type { Step } from './types';

// Each of these steps leaves its source closed.

/** The items in a new array, front to back whichever end they were read from. */
export function toArray(): Step<'toArray'>;
export function toArray(...args: unknown[]): unknown {
  return consumerStep('toArray', TABLE.toArray, helpers.toArray, args);
}

/** The items as text, with `separator` (a comma by default) between them. */
export function join(separator?: string): Step<'join', unknown, [string]>;
export function join(...args: unknown[]): unknown {
  return consumerStep('join', TABLE.join, helpers.join, args);
}

/** Reads all the items and returns how many there were. */
export function count(): Step<'count', unknown, [number]>;
export function count(...args: unknown[]): unknown {
  return consumerStep('count', TABLE.count, helpers.count, args);
}

/** The sum of the items, or of what `fn` returns for them. These must be numbers. */
export function sum<T>(fn: ItemCallback<T, number>): Step<'sum', T, [number]>;
export function sum(): Step<'sum', number, [number]>;
export function sum(...args: unknown[]): unknown {
  return consumerStep('sum', TABLE.sum, helpers.sum, args);
}

/** The item whose key is least, or `undefined` if there are no items. */
export function minBy<T>(key: ItemCallback<T>): Step<'minBy', T>;
export function minBy(...args: unknown[]): unknown {
  return consumerStep('minBy', TABLE.minBy, helpers.minBy, args);
}

/** The item whose key is greatest, or `undefined` if there are no items. */
export function maxBy<T>(key: ItemCallback<T>): Step<'maxBy', T>;
export function maxBy(...args: unknown[]): unknown {
  return consumerStep('maxBy', TABLE.maxBy, helpers.maxBy, args);
}

/** Calls `fn(item, index, memo)` for each item. */
export function forEach<T, This = undefined>(
  fn: VisitCallback<T, This>,
  thisArg?: This,
): Step<'forEach', T, [void]>;
export function forEach(...args: unknown[]): unknown {
  return consumerStep('forEach', TABLE.forEach, helpers.forEach, args);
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
export function some(...args: unknown[]): unknown {
  return consumerStep('some', TABLE.some, helpers.some, args);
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
export function every(...args: unknown[]): unknown {
  return consumerStep('every', TABLE.every, helpers.every, args);
}

/** Whether `value` is an item, leaving out the first `skip` items that it reads. */
export function includes<T>(value: NoInfer<T>, skip?: number): Step<'includes', T, [boolean]>;
export function includes(...args: unknown[]): unknown {
  return consumerStep('includes', TABLE.includes, helpers.includes, args);
}

/** Reads every item, and calls `fn` for each. Of a generator, it gives the return value. */
export function drain<T>(fn?: ItemCallback<T>): Step<'drain', T, [unknown]>;
export function drain(...args: unknown[]): unknown {
  return consumerStep('drain', TABLE.drain, helpers.drain, args);
}

/** The item at `index`, or `undefined`. A negative index counts from the back. */
export function at(index: number): Step<'at'>;
export function at(...args: unknown[]): unknown {
  return consumerStep('at', TABLE.at, helpers.at, args);
}

/** The first item that passes `fn`, or `undefined`. */
export function find<T, S extends T>(
  fn: (item: T, index: number) => item is S,
): Step<'find', T, [S]>;
export function find<T>(fn: ItemCallback<T>): Step<'find', T>;
export function find(...args: unknown[]): unknown {
  return consumerStep('find', TABLE.find, helpers.find, args);
}

/** The last item that passes `fn`, or `undefined`. */
export function findLast<T, S extends T>(
  fn: (item: T, index: number) => item is S,
): Step<'findLast', T, [S]>;
export function findLast<T>(fn: ItemCallback<T>): Step<'findLast', T>;
export function findLast(...args: unknown[]): unknown {
  return consumerStep('findLast', TABLE.findLast, helpers.findLast, args);
}

/** The index of the first item that passes `fn`, counted from the front, or -1. */
export function findIndex<T>(fn: ItemCallback<T>): Step<'findIndex', T, [number]>;
export function findIndex(...args: unknown[]): unknown {
  return consumerStep('findIndex', TABLE.findIndex, helpers.findIndex, args);
}

/** The index of the last item that passes `fn`, counted from the front, or -1. */
export function findLastIndex<T>(fn: ItemCallback<T>): Step<'findLastIndex', T, [number]>;
export function findLastIndex(...args: unknown[]): unknown {
  return consumerStep('findLastIndex', TABLE.findLastIndex, helpers.findLastIndex, args);
}

/** Combines the items into one value, from the front. */
export function reduce<T>(fn: (total: T, item: T, index: number) => T): Step<'reduce', T, [T]>;
export function reduce<T, U>(
  fn: (total: U, item: T, index: number) => U,
  initial: U,
): Step<'reduce', T, [U]>;
export function reduce(...args: unknown[]): unknown {
  return consumerStep('reduce', TABLE.reduce, helpers.reduce, args);
}

/** Combines the items into one value, from the back. */
export function reduceRight<T>(
  fn: (total: T, item: T, index: number) => T,
): Step<'reduceRight', T, [T]>;
export function reduceRight<T, U>(
  fn: (total: U, item: T, index: number) => U,
  initial: U,
): Step<'reduceRight', T, [U]>;
export function reduceRight(...args: unknown[]): unknown {
  return consumerStep('reduceRight', TABLE.reduceRight, helpers.reduceRight, args);
}

/** The first item, or `undefined`. */
export function first(): Step<'first'>;
export function first(...args: unknown[]): unknown {
  return consumerStep('first', TABLE.first, helpers.first, args);
}

/** The last item, or `undefined`. */
export function last(): Step<'last'>;
export function last(...args: unknown[]): unknown {
  return consumerStep('last', TABLE.last, helpers.last, args);
}
