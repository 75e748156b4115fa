import { requireOptions, toCount } from './checks/arguments';
import { wrongType } from './checks/errors';

export interface Settings {
  /**
   * The most items that `toArray`, `join`, `memo` or any buffer may hold; one more is a
   * RangeError. The default, 2 ** 26, stays clear of the array length at which V8 aborts.
   */
  bufferLimit: number;
  /**
   * Whether busy chains may run as generated code, and `matching` as WebAssembly. With `false` neither
   * is attempted, so a page with a Content Security Policy sends no report. Default `true`.
   */
  codegen: boolean;
  /**
   * What happens when a callback that declares an index is about to get a negative one: a warning,
   * once a process (the default), a TypeError, or nothing. Only `map`, `filter`, `flatMap` and `tap`
   * throw. The other helpers warn in place of that.
   */
  negativeIndex: 'warn' | 'throw' | 'allow';
  /**
   * What happens when a consumer or a loop starts on an iterator that an earlier one has used up:
   * a warning, once a process (the default), a TypeError, or nothing.
   */
  reuse: 'warn' | 'throw' | 'allow';
}

export const settings: Settings = {
  bufferLimit: 2 ** 26,
  codegen: true,
  negativeIndex: 'warn',
  reuse: 'warn',
};

const POLICIES = ['warn', 'throw', 'allow'];

/**
 * Changes the library's settings. Those left out keep their value.
 *
 * @example
 * configure({ bufferLimit: 3 });
 * range(0, 4).toArray(); // throws RangeError
 * configure({ bufferLimit: 2 ** 26 });
 */
export function configure(options: Partial<Settings>): void {
  const {
    bufferLimit = settings.bufferLimit,
    codegen = settings.codegen,
    negativeIndex = settings.negativeIndex,
    reuse = settings.reuse,
  } = requireOptions('configure', options);
  if (typeof codegen !== 'boolean') {
    throw wrongType('configure', 'true or false for codegen', codegen);
  }
  for (const [name, policy] of Object.entries({ negativeIndex, reuse })) {
    if (!POLICIES.includes(policy)) {
      throw wrongType('configure', `'warn', 'throw' or 'allow' for ${name}`, policy);
    }
  }
  settings.bufferLimit = toCount('configure({ bufferLimit })', bufferLimit);
  settings.codegen = codegen;
  settings.negativeIndex = negativeIndex;
  settings.reuse = reuse;
}
