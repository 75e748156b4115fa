import { isBuiltIn } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { type Alternatives, requiredLiterals } from './required-literals';

/** What `matching` looks for. */
export interface Pattern {
  matches(line: string): boolean;
  /** A line that matches holds one text from each of these. */
  readonly literals: readonly Alternatives[];
  /** Whether the ASCII letters of those texts may be in either case. */
  readonly ignoresCase: boolean;
}

export function readPattern(option: string, matching: unknown): Pattern {
  if (typeof matching === 'string') {
    const matches = (line: string): boolean => line.includes(matching);
    return { matches, literals: [[matching]], ignoresCase: false };
  }
  if (!isRegExp(matching)) {
    throw wrongType(option, 'a string or a RegExp', matching, 'For a function, use .filter().');
  }
  // One with methods of its own may match anything.
  const isPlain = ['exec', Symbol.search].every((key) =>
    isBuiltInMethod(Reflect.get(matching, key)),
  );
  const regExp = isPlain ? new RegExp(matching) : matching;
  return {
    matches: (line) => line.search(regExp) >= 0,
    literals: isPlain ? requiredLiterals(regExp) : [],
    ignoresCase: regExp.ignoreCase,
  };
}

/** By its tag, as it may be of another realm. */
function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function isBuiltInMethod(method: unknown): boolean {
  return typeof method === 'function' && isBuiltIn(method);
}
