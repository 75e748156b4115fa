import fc from 'fast-check';
import * as current from '../../src';
import { often, probe, upTo } from '../support/sources';

// Run by `npm run check:release`, which builds the release.
const released = jest.requireActual(process.env.RELEASED_BUILD);

const MODES = ['shortest', 'longest', 'strict'];

/** Each takes an iterator, a small and a large number, and `open`, which makes one more source. */
const LINKS = {
  concat: (it, { open, library }) => library.concat(open(), it, open()),
  zip: (it, { n, open, library }) => library.zip([it, open()], { mode: MODES[n % 3] }),
  zipTwice: (it, { n, library }) => library.zip([it, it], { mode: MODES[n % 3] }),
  zipWith: (it, { open }) => it.zipWith(open()),
  tap: (it, { log }) => it.tap((item, index) => log.push([item, index])),
  slice: (it, { n, far }) => (n % 2 ? it.slice(n, far) : it.slice(-far)),
  windowsOrPart: (it, { n }) => it.windows(n + 1, 'allow-partial'),
  ...Object.fromEntries([
    ...['indexed', 'entries', 'reverse', 'buffered', 'peekable', 'borrow', 'intersperse'].map(
      (name) => [name, (it) => it[name]()],
    ),
    ...['chunks', 'chunksLast', 'windows', 'windowsLast', 'stepBy'].map((name) => [
      name,
      (it, { n }) => it[name](n + 1),
    ]),
    ...['drop', 'dropLast', 'take', 'takeLast'].map((name) => [
      name,
      (it, { far }) => it[name](far),
    ]),
  ]),
};

const amounts = { n: fc.nat(4), far: fc.oneof(fc.nat(6), fc.nat(150)) };
const READS = ['next', 'nextLast', 'peek', 'peekLast'];
const scenarios = fc.record({
  sources: fc.array(
    fc.record({
      kind: fc.constantFrom('array', 'array', 'range', 'foreign'),
      length: fc.oneof(fc.nat(5), fc.nat(200)),
    }),
    { minLength: 11, maxLength: 11 },
  ),
  /** An array shrinks before the first pull, as a slice that has been pulled may hold its items. */
  shrinkBy: fc.option(fc.nat(30), { freq: 2 }),
  links: fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(LINKS)),
      ...amounts,
      read: fc.option(fc.constantFrom(...READS), { freq: 2 }),
    }),
    { maxLength: 5, size: 'max' },
  ),
  last: fc.record({
    name: fc.constantFrom('drop', 'dropLast', 'at', 'stepBy', 'count'),
    ...amounts,
  }),
  reads: fc.array(fc.constantFrom(...READS), { maxLength: 4 }),
});

function trace(library, { sources, shrinkBy, links, last, reads }) {
  library.configure({ reuse: 'allow', negativeIndex: 'allow' });
  const log = [];
  const lenders = [];
  const attempt = (call) => {
    try {
      return call();
    } catch (error) {
      log.push(`${error.name} ${error.message.slice(0, 25)}`);
    }
  };
  let opened = 0;
  function open() {
    const { kind, length } = sources[opened++];
    if (kind === 'range') return library.range(0, length);
    if (kind === 'foreign')
      return library.from(probe(upTo(length), undefined, { log, name: opened }).iterator);
    const array = upTo(length);
    const it = library.from(array);
    if (opened % 2) array.length = Math.max(length - shrinkBy, 0);
    return it;
  }
  const note = (it, method) =>
    log.push(
      attempt(() => it[method]?.()),
      it.size,
    );

  let it = open();
  for (const link of links) {
    if (link.name === 'borrow') lenders.push(it);
    it = attempt(() => LINKS[link.name](it, { ...link, open, library, log })) ?? it;
    note(it, link.read);
  }
  const made = attempt(() => it[last.name](last.far + Number(last.name === 'stepBy')));
  if (made?.capability) for (const method of [...reads, 'toArray']) note(made, method);
  else log.push(made);
  for (const lender of lenders.reverse()) note(lender, 'toArray');
  return log;
}

test('skips give what they did', () =>
  fc.assert(
    fc.property(scenarios, (scenario) => {
      expect(trace(current, scenario)).toEqual(trace(released, scenario));
    }),
    often(200),
  ));
