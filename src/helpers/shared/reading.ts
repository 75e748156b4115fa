import { addReader, endReading, reportIfRead } from '../../core/checks/reuse';
import type { Cursor } from '../../core/cursor';

/** A helper's reading of one further input, for the check on reading twice. */
export class Reading<T = unknown> {
  private state: 'pending' | 'at work' | 'over' = 'pending';

  constructor(readonly cursor: Cursor<T>) {}

  get isPending(): boolean {
    return this.state === 'pending';
  }

  /** Called when the helper first needs the input, since making a helper reads nothing. */
  begin(): void {
    if (this.state !== 'pending') return;
    reportIfRead(this.cursor);
    this.join();
  }

  /** Called once the input is used up, or about to be closed. Either counts as reading it. */
  end(): void {
    if (this.state === 'pending') this.join();
    if (this.state === 'at work') endReading(this.cursor);
    this.state = 'over';
  }

  private join(): void {
    const { origin } = this.cursor;
    // Asking every level of nested helpers for its size would take quadratic time.
    addReader(origin, origin.depth === 0);
    this.state = 'at work';
  }
}

export function readingsOf<T>(cursors: readonly Cursor<T>[]): Reading<T>[] {
  return cursors.map((cursor) => new Reading(cursor));
}
