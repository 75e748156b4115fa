/** The mapper that `indexed` applies. */
export function withIndex<T>(item: T, index: number): [number, T] {
  return [index, item];
}
