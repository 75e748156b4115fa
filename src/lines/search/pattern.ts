import { wrongType } from '../../core/checks/errors';

/** What `matching` looks for. */
export interface Pattern {
  /** Set if it is plain text. */
  readonly literal: string | undefined;
  matches(line: string): boolean;
  /**
   * Searches many lines at once. It gives a place at or before the next match, or -1 if there is
   * none. It is missing if that could go wrong.
   */
  readonly search: ((text: string, from: number) => number) | undefined;
}

export function readPattern(option: string, matching: unknown): Pattern {
  if (typeof matching === 'string') {
    return {
      literal: matching,
      matches: (line) => line.includes(matching),
      search: (text, from) => text.indexOf(matching, from),
    };
  }
  // By its tag, as a RegExp may be of another realm.
  if (Object.prototype.toString.call(matching) !== '[object RegExp]') {
    throw wrongType(option, 'a string or a RegExp', matching, 'For a function, use .filter().');
  }
  const { source, flags } = matching as RegExp;
  const onLine = new RegExp(source, flags);
  const onBlock = new RegExp(source, `${flags.replace('g', '')}g`);
  const search = (text: string, from: number): number => {
    onBlock.lastIndex = from;
    return onBlock.exec(text)?.index ?? -1;
  };
  return {
    literal: undefined,
    matches: (line) => line.search(onLine) >= 0,
    search: looksAtEdges(onLine) || mayRunAcrossLines(onLine) ? undefined : search,
  };
}

// Both of these err towards true, which costs only speed.

/** An anchor or a look-around would see the neighbouring lines. `\b` sees an ending as an edge. */
function looksAtEdges({ source, sticky }: RegExp): boolean {
  const syntax = source.replace(/\\[^]/g, 'x');
  return sticky || /\$|(?:^|[^[])\^|\(\?<?[=!]/.test(syntax);
}

/** Such a pattern could take quadratic time in the length of a block. */
function mayRunAcrossLines({ source, dotAll }: RegExp): boolean {
  const mayMatchEnding = dotAll || /\[\^|\\(?![bBdSw])\w|\(\?\w*s|[^ -\uffff]/.test(source);
  return mayMatchEnding && /[*+{]/.test(source);
}
