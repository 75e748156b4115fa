export type Method = 'next' | 'nextLast';

/** Up to this many items, every order is tried. */
const MOST_FOR_EVERY_ORDER = 10;

/** Beyond that, it samples this many orders, or fewer if that would pass the budget of pulls. */
const SAMPLES = 256;
const FEWEST_SAMPLES = 8;
const PULL_BUDGET = 1_000_000;

/** The pull that finds the end, and the one after it. */
const PULLS_AT_END = 2;

/** Orders of `methods` that each take `count` items, and then go on pulling at every end. */
export function* ordersOf(methods: readonly Method[], count: number): Generator<Method[]> {
  const length = count + PULLS_AT_END;
  const choosers =
    methods.length === 1
      ? [() => 0]
      : count <= MOST_FOR_EVERY_ORDER
        ? everyChoice(length)
        : sampledChoices(count);
  for (const choose of choosers) {
    yield [...Array.from({ length }, (_, turn) => methods[choose(turn)]), ...methods, ...methods];
  }
}

/** Picks one of the two ends for each turn. */
type Chooser = (turn: number) => number;

function* everyChoice(length: number): Generator<Chooser> {
  for (let bits = 0; bits < 2 ** length; bits++) yield (turn) => (bits >> (length - 1 - turn)) & 1;
}

function* sampledChoices(count: number): Generator<Chooser> {
  // Faults gather where one end takes all, or all but one, which chance would hardly ever try.
  for (const end of [0, 1]) {
    yield () => end;
    yield (turn) => (turn === 0 ? 1 - end : end);
    yield (turn) => (turn < count - 1 ? end : 1 - end);
    yield (turn) => (turn < count ? end : 1 - end);
    yield (turn) => (turn + end) % 2;
  }
  const random = seededRandom();
  const samples = Math.max(Math.min(SAMPLES, PULL_BUDGET / count), FEWEST_SAMPLES);
  for (let sample = 0; sample < samples; sample++) {
    // With a fair coin, the ends would always meet near the middle.
    const bias = random();
    yield () => Number(random() < bias);
  }
}

/** Park and Miller's generator. The seed is fixed, so that a failure can be repeated. */
function seededRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
