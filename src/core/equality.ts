/** The equality of `Set` and `Array.prototype.includes`: NaN equals NaN, and 0 equals -0. */
export function isSameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
