import { AsyncCursor, closeAllAsync } from '../../core/async-cursor';
import type { Done } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { type EndsOptions, Meeting } from '../meeting';
import { requireFront } from '../open';
import { openAsync } from './open';

export class AsyncFromEnds<T> extends AsyncCursor<T> {
  private readonly meeting: Meeting<T>;
  private readonly cursors: (AsyncCursor<T> | undefined)[] = [];

  constructor(options: EndsOptions<T>) {
    super();
    this.meeting = new Meeting('fromEndsAsync', options);
  }

  protected async step(end: End): Promise<T | Done> {
    const { meeting } = this;
    const { caller } = meeting;
    this.cursors[end] ??= requireFront(caller, openAsync<T>(caller, await meeting.open(end)));
    return meeting.admit(end, await this.cursors[end].pull(FRONT));
  }

  protected release(): Promise<void> {
    return closeAllAsync(this.cursors);
  }
}
