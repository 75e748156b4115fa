import { type Capability, meet } from '../capability';
import { abandoning, closeAll } from '../core/closing';
import { type Cursor, DONE } from '../core/cursor';
import { FRONT } from '../core/ends';
import { plus, type Size } from '../core/size';
import { Stepper } from '../core/stepper';
import { open, type Opened } from '../sources/open';

export function concat(sources: readonly unknown[]): Opened<Cursor<unknown>> {
  const inputs: Cursor<unknown>[] = [];
  let shared: Capability | undefined = 'double-ended';
  try {
    for (const source of sources) {
      const [capability, cursor] = open('concat', source);
      inputs.push(cursor);
      shared &&= meet(shared, capability);
    }
    if (shared) return [shared, inSequence(inputs)];
    throw new TypeError(
      'concat() needs an end that all its inputs have, but one is forward-only and another ' +
        'backward-only. Call .buffered() on either.',
    );
  } catch (error) {
    for (const input of inputs) abandoning(input);
    throw error;
  }
}

function inSequence<T>(inputs: readonly Cursor<T>[]): Cursor<T> {
  let front = 0;
  let back = inputs.length - 1;
  return new Stepper({
    pull(end) {
      for (; front <= back; end === FRONT ? front++ : back--) {
        const item = inputs[end === FRONT ? front : back].pull(end);
        if (item !== DONE) return item;
      }
      return DONE;
    },
    size: () => inputs.reduce<Size>((total, input) => plus(total, input.size()), 0),
    close: () => closeAll(inputs),
  });
}
