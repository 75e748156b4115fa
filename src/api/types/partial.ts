import type { Capability } from '../../capability';
import type { Repeated } from './common';
import type { Family, HelperResult, IteratorOf, Outcome } from './families';

// Not interfaces, as a user's declarations could not name those.

type PeekFront<T> = {
  /** The first remaining item, which stays where it is, or `undefined`. */
  peek(): T;
};

type PeekBack<T> = {
  /** The last remaining item, which stays where it is, or `undefined`. */
  peekLast(): T;
};

export interface Peeks<T> {
  'double-ended': PeekFront<T> & PeekBack<T>;
  'forward-only': PeekFront<T>;
  'backward-only': PeekBack<T>;
}

/** The helpers that read part of an iterator now and leave the rest. A seq has no need of them. */
export interface PartialHelpers<T, C extends Capability, Of extends Family> {
  /**
   * The same items, with `peek()` if there is a front and `peekLast()` if there is a back. Each
   * gives the next item at its end without taking it, or `undefined`.
   *
   * Cost: holds one item at each end. A sync skip costs what its input's does.
   * @example
   * const numbers = range(0, 3).peekable();
   * [numbers.peek(), numbers.peekLast(), numbers.size]; // => [0, 2, 3]
   */
  peekable(): HelperResult<Of, 'peekable', C, T> & Peeks<Outcome<Of, T | undefined>>[C];

  /**
   * A view of this iterator. Closing the view, as `take` or a `break` does, leaves this one open.
   *
   * Cost: none.
   * @example
   * const numbers = range(0, 5);
   * numbers.borrow().take(2).toArray(); // => [0, 1]
   * numbers.toArray(); // => [2, 3, 4]
   */
  borrow(): HelperResult<Of, 'borrow', C, T>;

  /**
   * Returns `n` iterators (two by default) that each give every item. The input closes when all of
   * them have closed.
   *
   * Cost: holds the items that some open branch has yet to read.
   * @example
   * const [a, b] = range(0, 3).tee();
   * [a.toArray(), b.reverse().toArray()]; // => [[0, 1, 2], [2, 1, 0]]
   */
  tee<N extends number = 2>(n?: N): Repeated<HelperResult<Of, 'tee', C, T>, N>;

  /**
   * The first `n` items and the rest, as two iterators that can be read in any order. The input
   * closes when both have.
   *
   * Cost: if you read the second iterator first, it holds the unread items of the first.
   * @example
   * const [head, tail] = range(0, 5).splitAt(2);
   * [tail.toArray(), head.toArray()]; // => [[2, 3, 4], [0, 1]]
   */
  splitAt(
    n: number,
  ): [head: HelperResult<Of, 'splitAt', C, T>, tail: HelperResult<Of, 'splitAt', C, T>];

  /**
   * Takes up to `n` items from the front, and leaves the iterator open.
   *
   * Cost: at most `n` pulls.
   * @example
   * const numbers = range(0, 5);
   * [numbers.nextN(2), numbers.nextN(2)]; // => [[0, 1], [2, 3]]
   */
  nextN(n: number): Outcome<Of, T[]>;

  /**
   * Takes up to `n` items from the back, in front-to-back order, and leaves the iterator open.
   *
   * Cost: at most `n` pulls.
   * @example
   * const numbers = range(0, 5);
   * [numbers.nextLastN(2), numbers.nextLastN(2)]; // => [[3, 4], [1, 2]]
   */
  nextLastN(n: number): Outcome<Of, T[]>;

  /**
   * Returns an array to destructure: `front` items, then an iterator over the middle, then `back`
   * items. If there are too few items, the places on the left are filled first and the others are
   * `undefined`. The middle stays open, and so does its file, until you read it or call `return()`.
   *
   * Cost: at most `front + back` pulls.
   * @example
   * const [a, b, rest, z] = range(0, 6).unpack(2, 1);
   * [a, b, rest.toArray(), z]; // => [0, 1, [2, 3, 4], 5]
   *
   * const [first, middle, last] = fileLines('app.log').unpack(1, 1);
   * middle.return(); // Closes the file.
   */
  unpack<Front extends number, Back extends number>(
    front: Front,
    back: Back,
  ): Outcome<
    Of,
    [
      ...Repeated<T | undefined, Front>,
      IteratorOf<Of, 'double-ended', T>,
      ...Repeated<T | undefined, Back>,
    ]
  >;
}
