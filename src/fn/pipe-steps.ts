import { wrongType } from '../core/checks/errors';

type Fn<In, Out> = (value: In) => Out;

/**
 * Applies each step to the result of the one before, from left to right. A step can be any function.
 * The types follow up to twelve steps. For more, put one `pipe` inside another.
 *
 * Cost: one call for each step.
 * @example
 * import { pipe, range, reverse, take, toArray } from 'deiter/fn';
 *
 * pipe(range(0, 10), reverse(), take(3), toArray()); // => [9, 8, 7]
 */
export function pipe<S>(source: S): S;
export function pipe<S, A>(source: S, a: Fn<S, A>): A;
export function pipe<S, A, B>(source: S, a: Fn<S, A>, b: Fn<A, B>): B;
export function pipe<S, A, B, C>(source: S, a: Fn<S, A>, b: Fn<A, B>, c: Fn<B, C>): C;
export function pipe<S, A, B, C, D>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
): D;
export function pipe<S, A, B, C, D, E>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
): E;
export function pipe<S, A, B, C, D, E, F>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
): F;
export function pipe<S, A, B, C, D, E, F, G>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
  g: Fn<F, G>,
): G;
export function pipe<S, A, B, C, D, E, F, G, H>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
  g: Fn<F, G>,
  h: Fn<G, H>,
): H;
export function pipe<S, A, B, C, D, E, F, G, H, I>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
  g: Fn<F, G>,
  h: Fn<G, H>,
  i: Fn<H, I>,
): I;
export function pipe<S, A, B, C, D, E, F, G, H, I, J>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
  g: Fn<F, G>,
  h: Fn<G, H>,
  i: Fn<H, I>,
  j: Fn<I, J>,
): J;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
  g: Fn<F, G>,
  h: Fn<G, H>,
  i: Fn<H, I>,
  j: Fn<I, J>,
  k: Fn<J, K>,
): K;
export function pipe<S, A, B, C, D, E, F, G, H, I, J, K, L>(
  source: S,
  a: Fn<S, A>,
  b: Fn<A, B>,
  c: Fn<B, C>,
  d: Fn<C, D>,
  e: Fn<D, E>,
  f: Fn<E, F>,
  g: Fn<F, G>,
  h: Fn<G, H>,
  i: Fn<H, I>,
  j: Fn<I, J>,
  k: Fn<J, K>,
  l: Fn<K, L>,
): L;
export function pipe(source: unknown, ...steps: Fn<unknown, unknown>[]): unknown {
  for (const step of steps) {
    if (typeof step !== 'function') throw wrongType('pipe', 'a function', step);
  }
  let value = source;
  for (const step of steps) value = step(value);
  return value;
}
