import { type Capability, meet } from '../capability';
import { closeAll } from '../core/closing';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { Stepper } from '../core/guarded';
import { plus, type Size } from '../core/size';
import { open, type Opened } from '../sources/open';

export function concat<T>(sources: readonly unknown[]): Opened<T> {
  const inputs: Cursor<T>[] = [];
  let shared: Capability | undefined = 'double-ended';
  try {
    for (const source of sources) {
      const { cursor, capability } = open<T>('concat', source);
      inputs.push(cursor);
      shared &&= meet(shared, capability);
    }
    if (shared) return { cursor: new Concat(inputs), capability: shared };
    throw new TypeError(
      'concat() needs an end that all its inputs have, but one is forward-only and another ' +
        'backward-only. Call .buffered() on either.',
    );
  } catch (error) {
    for (const input of inputs) input.abandon();
    throw error;
  }
}

class Concat<T> extends Stepper<T> {
  private front = 0;
  private back: number;

  constructor(private readonly inputs: readonly Cursor<T>[]) {
    super();
    this.back = inputs.length - 1;
  }

  protected step(end: End): T | Done {
    while (this.front <= this.back) {
      const item = this.inputs[end === FRONT ? this.front : this.back].pull(end);
      if (item !== DONE) return item;
      if (end === FRONT) this.front++;
      else this.back--;
    }
    return DONE;
  }

  protected override measure(): Size {
    return this.inputs.reduce<Size>((total, input) => plus(total, input.size()), 0);
  }

  protected release(): void {
    closeAll(this.inputs);
  }
}
