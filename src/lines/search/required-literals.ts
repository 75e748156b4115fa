// Reads a RegExp's source for the texts that every match must hold. Whatever it is not sure of, it
// takes to match anything, which costs only speed.

/** Texts of which a match holds at least one. */
export type Alternatives = readonly string[];

/** Each alternative takes a pass over the bytes. */
const MOST_ALTERNATIVES = 8;

const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;
const ALLOWS_NONE = /^(?:[*?]|\{0+[,}])/;
const GROUP_START = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;

/** A negative look-around requires nothing, and a modifier changes what its letters match. */
const REQUIRES_NOTHING = /^\(\?(?:<?!|[a-z-]+:)/;

/** An escape with all that may belong to it. To take too much is safe, short of `|` or a bracket. */
const ESCAPE = /\\(?:[pPu]\{[\w=]*\}|[ux][\da-fA-F]*|\d+|c[a-zA-Z]?|k<[^>|()[\]]*>|[^])/y;
const ESCAPED_PUNCTUATION = /^\\[ -/:-@[-`{-~]$/;
const CHARACTER = /[^]/uy;

/** A line that matches holds one text from each of the results, in any case that its flags allow. */
export function requiredLiterals({ source, flags }: RegExp): Alternatives[] {
  return new LiteralReader(source, flags.includes('v')).readDisjunction();
}

class LiteralReader {
  private index = 0;

  constructor(
    private readonly source: string,
    private readonly classesNest: boolean,
  ) {}

  readDisjunction(): Alternatives[] {
    const branches = [this.readSequence()];
    while (this.read(/\|/y)) branches.push(this.readSequence());
    if (branches.length === 1) return branches[0];
    if (branches.some((required) => required.length === 0)) return [];
    const either = branches.flatMap(longestOf);
    return either.length <= MOST_ALTERNATIVES ? [either] : [];
  }

  private readSequence(): Alternatives[] {
    const required: Alternatives[] = [];
    let text = '';
    const endText = (): void => {
      if (text) required.push([text]);
      text = '';
    };
    while (this.index < this.source.length && !'|)'.includes(this.source[this.index])) {
      const atom = this.readAtom();
      const quantifier = this.read(QUANTIFIER);
      const isRequired = !ALLOWS_NONE.test(quantifier);
      if (typeof atom === 'string') text += isRequired ? atom : '';
      else if (isRequired) required.push(...atom);
      if (typeof atom !== 'string' || quantifier) endText();
    }
    endText();
    return required;
  }

  /** Gives a character that stands for itself, or else what the atom requires. */
  private readAtom(): string | Alternatives[] {
    const groupStart = this.read(GROUP_START);
    if (groupStart) {
      const required = this.readDisjunction();
      this.read(/\)/y);
      return REQUIRES_NOTHING.test(groupStart) ? [] : required;
    }
    if (this.read(/\[/y)) return this.skipClass();
    const escape = this.read(ESCAPE);
    if (escape) return ESCAPED_PUNCTUATION.test(escape) ? escape[1] : [];
    const character = this.read(CHARACTER);
    return '.^${}]'.includes(character) ? [] : character;
  }

  private skipClass(): [] {
    for (let depth = 1; depth > 0;) {
      const piece = this.read(/\\?[^]/y);
      if (piece === '[' && this.classesNest) depth++;
      if (piece === ']') depth--;
    }
    return [];
  }

  /** Passes what the sticky `syntax` matches here, and gives it. */
  private read(syntax: RegExp): string {
    syntax.lastIndex = this.index;
    const text = syntax.exec(this.source)?.[0] ?? '';
    this.index += text.length;
    return text;
  }
}

/** The one whose shortest text is longest. */
function longestOf(required: readonly Alternatives[]): Alternatives {
  const lengthOf = (texts: Alternatives): number => Math.min(...texts.map(({ length }) => length));
  return required.reduce((best, texts) => (lengthOf(texts) > lengthOf(best) ? texts : best));
}
