import type { Lookahead } from '../../../core/buffers/lookahead';
import { type End, FRONT } from '../../../core/ends';
import { DONE, type Done, WAIT, type Wait } from '../../../core/pulled';

export const NOBODY = -1;

export interface Referee<T> {
  /** Whether `early`, from an earlier input, belongs after `late`. */
  comesAfter(early: T, late: T): boolean | Wait;
  /** Hears that an input has no items left. */
  noteDone(input: number): void;
}

/**
 * Finds which input has the next item at one end. The inputs play each other in a binary tree of
 * matches, so when one has a new item, only the matches above it are played again.
 */
export class Tournament<T> {
  /** The item that each input has at this end. */
  private readonly items: (T | Done)[] = [];
  /** The input that won each match. Match `n` is between nodes `2n` and `2n + 1`; 1 is the final. */
  private readonly winners: number[];
  /** The inputs whose item may have changed. */
  private readonly changed: number[] = [];
  private readonly hasChanged: boolean[];
  /** The next match to play, or 0 for none. */
  private match: number;
  private isFirstRound = true;

  constructor(
    private readonly inputs: readonly Lookahead<T>[],
    private readonly end: End,
    private readonly referee: Referee<T>,
  ) {
    this.winners = new Array<number>(2 * inputs.length + 2).fill(NOBODY);
    this.hasChanged = inputs.map(() => false);
    this.match = Math.max(inputs.length - 1, 0);
  }

  noteChange(input: number): void {
    if (this.hasChanged[input]) return;
    this.hasChanged[input] = true;
    this.changed.push(input);
  }

  winner(): number | Wait {
    const { inputs, items, changed } = this;
    while (items.length < inputs.length) {
      if (this.enter(items.length) === WAIT) return WAIT;
    }
    for (;;) {
      if (this.playMatches() === WAIT) return WAIT;
      if (changed.length === 0) return this.winners[1];
      const input = changed[changed.length - 1];
      if (this.enter(input) === WAIT) return WAIT;
      changed.pop();
      this.hasChanged[input] = false;
      this.match = (inputs.length + input) >> 1;
    }
  }

  private enter(input: number): Wait | void {
    const item = this.inputs[input].peek(this.end);
    if (item === WAIT) return WAIT;
    if (item === DONE) this.referee.noteDone(input);
    this.items[input] = item;
    this.winners[this.inputs.length + input] = item === DONE ? NOBODY : input;
  }

  /** The first round is every match. A later one is those on the way to the final. */
  private playMatches(): Wait | void {
    const { winners } = this;
    while (this.match > 0) {
      const { match } = this;
      const winner = this.play(winners[2 * match], winners[2 * match + 1]);
      if (winner === WAIT) return WAIT;
      winners[match] = winner;
      this.match = this.isFirstRound ? match - 1 : match >> 1;
    }
    this.isFirstRound = false;
  }

  private play(one: number, other: number): number | Wait {
    const early = Math.min(one, other);
    const late = Math.max(one, other);
    if (early === NOBODY) return late;
    const isSwapped = this.referee.comesAfter(this.items[early] as T, this.items[late] as T);
    if (isSwapped === WAIT) return WAIT;
    return isSwapped === (this.end === FRONT) ? late : early;
  }
}
