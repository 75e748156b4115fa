// The marks are on the global object, so that two copies of the library warn once between them.

export function hasWarned(mark: symbol): boolean {
  return mark in globalThis;
}

export function warnOnce(mark: symbol, message: string): void {
  if (hasWarned(mark)) return;
  Reflect.defineProperty(globalThis, mark, { value: true, configurable: true });
  console.warn(`deiter: ${message}`);
}
