import type { AsyncHooks } from '../../core/async-hooks';
import type { Cursor, Inputs, Loan, Opened, Producer } from '../../core/cursor';
import { depthOver } from '../../core/derive';
import { type End, FRONT } from '../../core/ends';
import { type FusionHooks, type FusionStage, passTo } from '../../core/fusion-stage';
import { DONE, type Pulled } from '../../core/pulled';
import type { Size } from '../../core/size';
import { loanIn } from '../shared/loans';
import { type Combinator, cursorOver, openWithSharedEnds } from './open-inputs';
import { TotalSize } from './total-size';

/** Nested deeper, as by `all = concat(all, more)` in a loop, it reads the innermost inputs itself. */
const MAX_NESTING = 16;

export function concat(combinator: Combinator, sources: readonly unknown[]): Opened {
  const [capability, inputs] = openWithSharedEnds(combinator, sources);
  const producer = new Concat(inputs, loanIn(combinator.mode));
  const depth = depthOver(inputs) - (producer.nesting > MAX_NESTING ? 1 : 0);
  return [capability, cursorOver(combinator, inputs, producer, depth)];
}

class Concat<T> implements Producer<T>, AsyncHooks, FusionHooks {
  /** How many concats deep its inputs lie. */
  nesting = 1;
  /** The inputs that each end has reached. */
  private front = 0;
  private back: number;

  private total: TotalSize;

  constructor(
    private cursors: readonly Cursor<T>[],
    private readonly loan: Loan,
  ) {
    this.total = new TotalSize(cursors);
    this.back = cursors.length - 1;
    for (const input of cursors) {
      this.nesting = Math.max(this.nesting, (concatOf(input)?.nesting ?? 0) + 1);
    }
  }

  pull(end: End): Pulled<T> {
    this.unnest();
    while (this.front <= this.back) {
      const item = this.loan.pull(this.inputAt(end), end);
      if (item !== DONE) return item;
      const finished = end === FRONT ? this.front++ : this.back--;
      this.total.noteChange(finished);
    }
    return DONE;
  }

  size(): Size {
    this.unnest();
    if (this.front <= this.back) {
      this.total.noteChange(this.front);
      this.total.noteChange(this.back);
    }
    return this.total.get();
  }

  /** The item goes back to its own input, where an outer concat that bypasses this one finds it. */
  withdraw(): void {
    this.loan.withdraw();
  }

  stop(): void {
    this.loan.withdraw();
  }

  inputs(): Inputs {
    this.unnest();
    return this.cursors;
  }

  fusionStage(end: End): FusionStage | undefined {
    this.unnest();
    return this.front <= this.back ? passTo(this.inputAt(end)) : undefined;
  }

  /** A loop reads one input at a time, so this is the average. */
  estimatedLength(lengthOf: (input: Cursor<unknown>) => number): number {
    this.unnest();
    let work = 0;
    for (const input of this.cursors) work += lengthOf(input);
    return Math.ceil(work / Math.max(this.cursors.length, 1));
  }

  private inputAt(end: End): Cursor<T> {
    return this.cursors[end === FRONT ? this.front : this.back];
  }

  /** At the first use, and not at the call, so that only the outermost concat pays for it. */
  private unnest(): void {
    if (this.nesting <= MAX_NESTING) return;
    const innermost: Cursor<T>[] = [];
    const pending = [...this.cursors];
    for (let input = pending.pop(); input; input = pending.pop()) {
      const nested = concatOf(input);
      if (nested) nested.cursors.forEach((each) => pending.push(each));
      else innermost.push(input);
    }
    this.cursors = innermost.reverse();
    this.back = innermost.length - 1;
    this.total = new TotalSize(this.cursors);
    this.nesting = 1;
  }
}

function concatOf<T>({ producer }: Cursor<T>): Concat<T> | undefined {
  return producer instanceof Concat ? (producer as Concat<T>) : undefined;
}
