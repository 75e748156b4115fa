import { Lookahead } from '../../core/buffers/lookahead';
import { wrongType } from '../../core/checks/errors';
import { closeQuietly } from '../../core/closing';
import type { Cursor, Inputs, Opened, Producer, Waiter } from '../../core/cursor';
import { type End, opposite } from '../../core/ends';
import { DONE, type Pulled, WAIT, type Wait } from '../../core/pulled';
import type { Size } from '../../core/size';
import { type Reading, readingsOf } from '../shared/reading';
import { type Referee, NOBODY, Tournament } from './merge/tournament';
import { type Combinator, cursorOver, isIterable, openWithSharedEnds } from './open-inputs';
import { TotalSize } from './total-size';

type Compare<T> = (a: T, b: T) => unknown;

export function merge(combinator: Combinator, sources: unknown, compare: Compare<unknown>): Opened {
  const { name } = combinator;
  const advice = `Call it as ${name}([a, b], compare).`;
  if (!isIterable(sources)) throw wrongType(name, 'an array of iterables', sources, advice);
  const [capability, inputs] = openWithSharedEnds(combinator, sources);
  if (typeof compare !== 'function') {
    for (const input of inputs) closeQuietly(input);
    throw wrongType(name, 'a function to compare with', compare, advice);
  }
  const producer = new Merge(combinator, inputs, compare);
  return [capability, cursorOver(combinator, inputs, producer)];
}

class Merge<T> implements Producer<T>, Referee<T> {
  private readonly lookaheads: readonly Lookahead<T>[];
  /** One for each end that has been pulled. */
  private readonly tournaments: (Tournament<T> | undefined)[] = [undefined, undefined];
  private readonly readings: readonly Reading<T>[];
  private readonly total: TotalSize;
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly combinator: Combinator,
    private readonly cursors: readonly Cursor<T>[],
    private readonly compare: Compare<T>,
  ) {
    this.lookaheads = cursors.map((input) => new Lookahead(input));
    this.total = new TotalSize(this.lookaheads);
    this.readings = readingsOf(cursors);
    this.waiter = combinator.mode.waiter();
  }

  pull(end: End): Pulled<T> {
    const { lookaheads, tournaments } = this;
    if (tournaments[end] === undefined && this.start(end) === WAIT) return WAIT;
    const tournament = (tournaments[end] ??= new Tournament(lookaheads, end, this));
    const winner = tournament.winner();
    if (winner === WAIT) return WAIT;
    if (winner === NOBODY) return DONE;
    const item = lookaheads[winner].pull(end);
    if (item === WAIT) return WAIT;
    tournament.noteChange(winner);
    this.total.noteChange(lookaheads[winner]);
    // An input's last item plays at both ends.
    if (!lookaheads[winner].holds(opposite(end))) tournaments[opposite(end)]?.noteChange(winner);
    return item;
  }

  size(): Size {
    return this.total.get();
  }

  inputs(): Inputs {
    return this.cursors;
  }

  endReadings(): void {
    for (const reading of this.readings) reading.end();
  }

  noteDone(input: number): void {
    this.readings[input].end();
  }

  stop(): void {
    this.waiter.cancel();
  }

  /** Every input's first item is needed, so async inputs are all asked for it at once. */
  private start(end: End): unknown {
    for (const reading of this.readings) reading.begin();
    const { waiter, lookaheads } = this;
    const { mode } = this.combinator;
    if (!mode.isAsync || lookaheads.length < 2) return undefined;
    const peek = (input: Lookahead<T>): Wait | void =>
      input.peek(end) === WAIT ? WAIT : undefined;
    if (waiter.isWaiting) return waiter.resume();
    return waiter.settle(mode.all(lookaheads.map((input) => () => peek(input))));
  }

  /** As for `sort`, NaN is a tie. */
  comesAfter(early: T, late: T): boolean | Wait {
    const { waiter, compare } = this;
    const order = waiter.isWaiting ? waiter.resume() : waiter.settle(compare(early, late));
    if (order === WAIT) return WAIT;
    if (typeof order === 'number' || typeof order === 'bigint') return order > 0;
    throw wrongType(this.combinator.name, 'compare to return a number, as for sort()', order);
  }
}
