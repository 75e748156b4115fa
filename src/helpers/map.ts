import { requireFunction } from '../core/arguments';
import { type Callback, type Cursor, DONE, type Done, isSync } from '../core/cursor';
import { derive } from '../core/derive';
import { type End, FRONT } from '../core/ends';
import { FINISHED, IDLE, RUNNING } from '../core/guarded';
import { FIRST_NEGATIVE, reportNegativeIndex } from '../core/negative-index';
import { giveAnswer, Sieve } from '../core/sieve';
import type { Size } from '../core/size';
import { Tuned } from './tuned';

export function map<In, Out>(input: Cursor<In>, callback: Callback<In, Out>): Cursor<Out> {
  requireFunction('map', callback, input);
  if (isSync(input)) return new Mapped(input, callback);
  const traits = { keepsSize: true, reportsAs: 'map' };
  return derive(input, new Sieve(input, callback, giveAnswer<Out>, traits));
}

class Mapped<In, Out> extends Tuned<In, Out, Out> {
  get kind(): 'map' {
    return 'map';
  }

  pull(end: End): Out | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback } = this;
    try {
      const item = input.pull(end);
      if (item !== DONE) {
        const index = end === FRONT ? this.front++ : this.back--;
        if (index === FIRST_NEGATIVE) reportNegativeIndex(this.kind, callback);
        const mapped = callback(item, index);
        this.state = IDLE;
        return mapped;
      }
    } catch (error) {
      throw this.fail(error);
    }
    this.state = FINISHED;
    return DONE;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.input.size();
  }
}
