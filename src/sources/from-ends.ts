import { closeAll } from '../core/closing';
import type { Cursor, Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { Stepper } from '../core/guarded';
import { type EndsOptions, Meeting } from './meeting';
import { open, requireFront } from './open';

export class FromEnds<T> extends Stepper<T> {
  private readonly meeting: Meeting<T>;
  private readonly cursors: (Cursor<T> | undefined)[] = [];

  constructor(options: EndsOptions<T>) {
    super();
    this.meeting = new Meeting('fromEnds', options);
  }

  protected step(end: End): T | Done {
    const { meeting } = this;
    const { caller } = meeting;
    this.cursors[end] ??= requireFront(caller, open<T>(caller, meeting.open(end)));
    return meeting.admit(end, this.cursors[end].pull(FRONT));
  }

  protected release(): void {
    closeAll(this.cursors);
  }
}
