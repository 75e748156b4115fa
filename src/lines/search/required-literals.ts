// Reads a RegExp's source for the texts that every match must hold. Whatever it is not sure of, it
// takes to match anything, which costs only speed.

/** Texts of which a match holds at least one. */
export type Alternatives = readonly string[];

/** Each alternative takes a pass over the bytes. */
const MOST_ALTERNATIVES = 8;

/** More sets of texts would take longer to test than they could save. */
const MOST_SETS = 32;

/** Each group takes a few calls on the stack. */
const DEEPEST_GROUP = 100;

const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;
const ALLOWS_NONE = /^(?:[*?]|\{0+[,}])/;
const GROUP_START = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/y;

/** A negative look-around requires nothing, and a modifier changes what its letters match. */
const REQUIRES_NOTHING = /^\(\?(?:<?!|[a-z-]+:)/;

/** An escape with all that may belong to it. To take too much is safe, short of `|` or a bracket. */
const ESCAPE = /\\(?:[pPu]\{[\w=]*\}|[ux][\da-fA-F]*|\d+|c[a-zA-Z]?|k<[^<>|()[\]]*>|[^])/y;
const ESCAPED_PUNCTUATION = /^\\[ -/:-@[-`{-~]$/;

/** Not by the flag `u`, with which a search that starts inside a surrogate pair steps back. */
const CHARACTER = /[\ud800-\udbff][\udc00-\udfff]|[^]/y;

/** A line that matches holds one text from each of the results, in any case that its flags allow. */
export function requiredLiterals({ source, flags }: RegExp): Alternatives[] {
  const reader = new LiteralReader(source, flags.includes('v'));
  const required = reader.readDisjunction(0);
  return reader.hasReadAll ? required : [];
}

class LiteralReader {
  private index = 0;
  private hasGivenUp = false;

  constructor(
    private readonly source: string,
    private readonly classesNest: boolean,
  ) {}

  get hasReadAll(): boolean {
    return !this.hasGivenUp && this.index === this.source.length;
  }

  /** `depth` counts the groups around it. */
  readDisjunction(depth: number): Alternatives[] {
    if (depth > DEEPEST_GROUP) return this.giveUp();
    const branches = [this.readSequence(depth)];
    while (this.read(/\|/y)) branches.push(this.readSequence(depth));
    if (branches.length === 1) return branches[0];
    if (branches.some((required) => required.length === 0)) return [];
    const either = branches.flatMap(longestOf);
    return either.length <= MOST_ALTERNATIVES ? [either] : [];
  }

  private readSequence(depth: number): Alternatives[] {
    const required: Alternatives[] = [];
    let text = '';
    const endText = (): void => {
      if (text) required.push([text]);
      text = '';
    };
    while (this.index < this.source.length && !'|)'.includes(this.source[this.index])) {
      const atom = this.readAtom(depth);
      const quantifier = this.read(QUANTIFIER);
      const isRequired = !ALLOWS_NONE.test(quantifier);
      if (typeof atom === 'string') text += isRequired ? atom : '';
      else if (isRequired) required.push(...atom);
      if (typeof atom !== 'string' || quantifier) endText();
    }
    endText();
    return required.slice(0, MOST_SETS);
  }

  /** Gives a character that stands for itself, or else what the atom requires. */
  private readAtom(depth: number): string | Alternatives[] {
    const groupStart = this.read(GROUP_START);
    if (groupStart) {
      const required = this.readDisjunction(depth + 1);
      if (!this.read(/\)/y)) return this.giveUp();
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
      if (piece === '') return this.giveUp();
      if (piece === '[' && this.classesNest) depth++;
      if (piece === ']') depth--;
    }
    return [];
  }

  private giveUp(): [] {
    this.hasGivenUp = true;
    this.index = this.source.length;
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
