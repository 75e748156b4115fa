import { isBuiltIn } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { type Alternatives, requiredLiterals } from './required-literals';

/** What `matching` looks for. */
export interface Pattern {
  matches(line: string): boolean;
  /** The text, or the source of the RegExp. */
  readonly source: string;
  /** A line that matches holds one text from each of these. */
  readonly literals: readonly Alternatives[];
  /** How those texts may differ in case. With `'unicode'`, as the flags `iu` allow. */
  readonly caseFolding: 'none' | 'legacy' | 'unicode';
}

/** Only so much of a text is looked for, as a RegExp cannot be of any length. */
const LONGEST_LITERAL = 256;

export function readPattern(option: string, matching: unknown): Pattern {
  if (typeof matching === 'string') {
    const matches = (line: string): boolean => line.includes(matching);
    return { matches, source: matching, literals: [[matching]], caseFolding: 'none' };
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
    source: regExp.source,
    literals: isPlain ? requiredLiterals(regExp) : [],
    caseFolding: isPlain ? caseFoldingOf(regExp) : 'none',
  };
}

/** Makes a test of whether the text of many lines holds what a match requires. */
export function literalsTest({ literals, caseFolding }: Pattern): (text: string) => boolean {
  const flags = { none: '', legacy: 'i', unicode: 'iu' }[caseFolding];
  const escaped = (text: string): string =>
    text
      .slice(0, LONGEST_LITERAL)
      .replace(/[\ud800-\udbff]$/, '')
      .replace(/[$(-+.?[-^{-}]/g, '\\$&');
  // Not joined by `|`: V8 then merges first letters that `i` keeps apart, as `k` and the Kelvin sign.
  const sets = literals.map((texts) => texts.map((text) => new RegExp(escaped(text), flags)));
  return (text) => sets.every((searches) => searches.some((search) => search.test(text)));
}

function caseFoldingOf({ flags }: RegExp): Pattern['caseFolding'] {
  if (!flags.includes('i')) return 'none';
  return /[uv]/.test(flags) ? 'unicode' : 'legacy';
}

/** By its tag, as it may be of another realm. */
function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function isBuiltInMethod(method: unknown): boolean {
  return typeof method === 'function' && isBuiltIn(method);
}
